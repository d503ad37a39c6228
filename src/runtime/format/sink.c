/* A bounded buffer that text is appended to. */
#include <config.h>

#include "runtime/format/sink.h"

#include <errno.h>

enum { REPLACEMENT_CHARACTER = 0xFFFD };

static size_t stored(const struct sink *sink)
{
    return sink_overflowed(sink) ? sink->capacity : (size_t)sink->length;
}

static size_t fitting(const struct sink *sink, size_t count)
{
    const size_t room = sink->capacity - stored(sink);
    return count < room ? count : room;
}

/* Windows programs append with sprintf_s(buffer, size, "%s...", buffer), so this may overlap. */
static void append_units(struct sink *sink, const void *units, size_t count)
{
    const size_t taken = fitting(sink, count);
    if (taken > 0)
        memmove((char *)sink->buffer + stored(sink) * sink->width, units, taken * sink->width);
    sink->length += count;
}

static void append_character(struct sink *sink, uint32_t character)
{
    char bytes[MAX_UTF8_LENGTH];
    if (sink->width == WIDE)
        append_units(sink, &(wchar_t){(wchar_t)character}, 1);
    else
        append_units(sink, bytes, text_encode(character, bytes));
}

void sink_append(struct sink *sink, struct text text, size_t length)
{
    if (length == 0)
        return;
    if (text.width == sink->width) {
        append_units(sink, text.units, length);
        return;
    }
    for (size_t index = 0; index < length;) {
        const int32_t character = text_decode(text, length, &index);
        if (character < 0 && !sink->lenient) {
            sink->error = EILSEQ;
            return;
        }
        append_character(sink, character < 0 ? REPLACEMENT_CHARACTER : (uint32_t)character);
    }
}

void sink_append_string(struct sink *sink, struct text text)
{
    sink_append(sink, text, text_length(text, SIZE_MAX));
}

void sink_repeat(struct sink *sink, char unit, size_t count)
{
    const size_t start = stored(sink);
    const size_t taken = fitting(sink, count);
    for (size_t i = 0; i < taken; i++)
        text_store(sink->buffer, sink->width, start + i, (unsigned char)unit);
    sink->length += count;
}

size_t sink_finish(struct sink *sink)
{
    if (sink->buffer)
        text_store(sink->buffer, sink->width, stored(sink), 0);
    return stored(sink);
}
