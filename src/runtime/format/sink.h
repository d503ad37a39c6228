/* A bounded buffer that text is appended to. It counts what did not fit, and never allocates. */
#ifndef RUNTIME_FORMAT_SINK_H
#define RUNTIME_FORMAT_SINK_H

#include "runtime/format/text.h"

struct sink {
    void *buffer;
    size_t capacity; /* in units, not counting room for the terminator */
    enum width width;
    bool lenient;    /* text that cannot be converted becomes U+FFFD instead of an error */
    uint64_t length; /* of everything appended */
    int error;       /* an errno value, or 0 */
};

/* The size is in units and includes the terminator. With size 0 the sink only counts. */
static inline struct sink sink_over(void *buffer, size_t size, enum width width)
{
    return (struct sink){.buffer = buffer, .capacity = size ? size - 1 : 0, .width = width};
}

static inline struct sink sink_for_report(char *buffer, size_t size)
{
    return (struct sink){.buffer = buffer, .capacity = size - 1, .width = NARROW, .lenient = true};
}

static inline bool sink_overflowed(const struct sink *sink)
{
    return sink->length > sink->capacity;
}

/* Converts the text if its width is not the sink's. */
void sink_append(struct sink *sink, struct text text, size_t length);
void sink_append_string(struct sink *sink, struct text text);
void sink_repeat(struct sink *sink, char unit, size_t count);

/* Terminates the buffer, and returns the number of units in it. */
size_t sink_finish(struct sink *sink);

#endif
