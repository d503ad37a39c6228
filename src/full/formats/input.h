/* What the scanning functions read: a string or a stream, one unit at a time. */
#ifndef FULL_FORMATS_INPUT_H
#define FULL_FORMATS_INPUT_H

#include "runtime/format/text.h"

#include <stdio.h>

enum { INPUT_END = -1, INPUT_NOT_READ = -2 };

struct input {
    FILE *stream;     /* locked by the reader, or NULL */
    const void *text; /* if there is no stream */
    size_t limit;     /* of the text, which may end sooner at a terminator */
    enum width width; /* of a unit */
    size_t consumed;
    int32_t next; /* the unit that was peeked at, INPUT_END or INPUT_NOT_READ */
};

static inline struct input input_of_text(struct text text, size_t limit)
{
    return (struct input){
        .text = text.units, .limit = limit, .width = text.width, .next = INPUT_NOT_READ};
}

/* Runs the reader on the stream, under its lock, and gives back a unit that was only peeked at.
   Units have the width asked for, except that a stream which takes only wide calls gives wide
   ones. The reader must return, or be cancelled. */
void input_use_stream(FILE *stream, enum width width,
                      void (*reader)(struct input *input, void *context), void *context);

/* The next unit, or INPUT_END. */
int32_t input_peek(struct input *input);

/* Consumes the unit that was peeked at. */
static inline void input_advance(struct input *input)
{
    input->consumed++;
    input->next = INPUT_NOT_READ;
}

/* Consumes a whole character, however many units it has. Negative if they make none. */
int32_t input_take_character(struct input *input);

/* ungetwc for a stream of either orientation. */
bool input_unget_character(FILE *stream, wint_t character);

#endif
