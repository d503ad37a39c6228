/* The functions that move a character or a line. The wide ones work on a stream of either
   orientation, and leave a new one to bytes, so that narrow calls may follow. */
#include <config.h>

#include "full/formats/input.h"
#include "runtime/format/sink.h"
#include "runtime/format/stream.h"
#include "runtime/strings/target.h"

#include <stdatomic.h>

static bool put_text(const wchar_t *function, FILE *stream, const wchar_t *text, const char *ending)
{
    return REQUIRE(function, stream && text, L"no argument may be NULL") &&
           stream_write(stream, wide_text(text), wcslen(text), ending, ORIENT_TO_BYTES);
}

int fputws(const wchar_t *text, FILE *stream)
{
    return put_text(L"fputws", stream, text, "") ? 0 : EOF;
}

int _putws(const wchar_t *text)
{
    return put_text(L"_putws", stdout, text, "\n") ? 0 : EOF;
}

wint_t fputwc(wchar_t character, FILE *stream)
{
    const bool written = stream_usable(L"fputwc", stream) &&
                         stream_write(stream, wide_text(&character), 1, "", ORIENT_TO_BYTES);
    return written ? (wint_t)character : WEOF;
}

wint_t putwc(wchar_t character, FILE *stream)
{
    return fputwc(character, stream);
}

wint_t putwchar(wchar_t character)
{
    return fputwc(character, stdout);
}

static void read_character(struct input *input, void *result)
{
    if (input_peek(input) == INPUT_END)
        return;
    *(wint_t *)result = (wint_t)input->next;
    input_advance(input);
}

wint_t fgetwc(FILE *stream)
{
    wint_t character = WEOF;
    if (stream_usable(L"fgetwc", stream))
        input_use_stream(stream, WIDE, read_character, &character);
    return character;
}

wint_t getwc(FILE *stream)
{
    return fgetwc(stream);
}

wint_t getwchar(void)
{
    return fgetwc(stdin);
}

wint_t ungetwc(wint_t character, FILE *stream)
{
    return stream_usable(L"ungetwc", stream) && input_unget_character(stream, character) ? character
                                                                                         : WEOF;
}

struct line {
    struct sink sink;
    bool whole; /* read to the newline even if the buffer is full, and drop the newline */
    bool found;
};

static void read_line(struct input *input, void *context)
{
    struct line *line = context;
    while ((line->whole || line->sink.length < line->sink.capacity) &&
           input_peek(input) != INPUT_END) {
        const uint32_t unit = (uint32_t)input->next;
        input_advance(input);
        line->found = true;
        wchar_t stored;
        text_store(&stored, input->width, 0, unit);
        if (unit != '\n' || !line->whole)
            sink_append(&line->sink, (struct text){&stored, input->width}, 1);
        if (unit == '\n')
            break;
    }
}

wchar_t *fgetws(wchar_t *buffer, int size, FILE *stream)
{
    if (!stream_usable(L"fgetws", stream) ||
        !REQUIRE(L"fgetws", buffer && size > 0, L"the buffer must not be NULL or of size 0"))
        return NULL;
    struct line line = {.sink = sink_over(buffer, (size_t)size, WIDE), .found = size == 1};
    input_use_stream(stream, WIDE, read_line, &line);
    if (!line.found)
        return NULL;
    sink_finish(&line.sink);
    return buffer;
}

static void *get_line(struct target target)
{
    if (!target_usable(target))
        return NULL;
    struct line line = {.sink = sink_over(target.units, target.size, target.width), .whole = true};
    input_use_stream(stdin, target.width, read_line, &line);
    if (sink_overflowed(&line.sink)) {
        target_too_small(target);
        return NULL;
    }
    sink_finish(&line.sink);
    return line.found ? target.units : NULL;
}

char *gets_s(char *buffer, size_t size)
{
    return get_line((struct target){L"gets_s", buffer, size, NARROW});
}

wchar_t *_getws_s(wchar_t *buffer, size_t size)
{
    return get_line((struct target){L"_getws_s", buffer, size, WIDE});
}

int msvccompat_claim_console(void)
{
    static atomic_bool claimed;
    return !atomic_exchange(&claimed, true);
}
