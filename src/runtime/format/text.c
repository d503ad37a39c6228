/* UTF-8. The C library's conversions follow the locale and can allocate, and gnulib's would put
   LGPL code into users' static links. */
#include <config.h>

#include "runtime/format/text.h"

enum {
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
    SURROGATE_BITS = 10,
    SURROGATE_END = 0xE000,
    FIRST_PAIRED = 0x10000,
    LAST_CHARACTER = 0x10FFFF,

    CONTINUATION = 0x80,
    CONTINUATION_BITS = 6,
    CONTINUATION_VALUE = 0x3F,
};

/* By the number of continuation bytes. */
static const struct {
    uint8_t mark, mark_mask;
    uint32_t lowest;
} forms[MAX_UTF8_LENGTH] = {
    {0x00, 0x80, 0}, {0xC0, 0xE0, 0x80}, {0xE0, 0xF0, 0x800}, {0xF0, 0xF8, FIRST_PAIRED}};

static int32_t validate(uint32_t value)
{
    const bool surrogate = value >= HIGH_SURROGATE && value < SURROGATE_END;
    return surrogate || value > LAST_CHARACTER ? INVALID_CHARACTER : (int32_t)value;
}

static int32_t decode_wide(struct text text, size_t length, size_t *index)
{
    const uint32_t first = text_unit(text, (*index)++);
    if (first < HIGH_SURROGATE || first >= LOW_SURROGATE)
        return validate(first);
    if (*index == length)
        return UNFINISHED_CHARACTER;
    const uint32_t second = text_unit(text, *index);
    if (second < LOW_SURROGATE || second >= SURROGATE_END)
        return INVALID_CHARACTER;
    ++*index;
    return validate(FIRST_PAIRED + ((first - HIGH_SURROGATE) << SURROGATE_BITS) +
                    (second - LOW_SURROGATE));
}

static int32_t decode_narrow(struct text text, size_t length, size_t *index)
{
    const uint32_t first = text_unit(text, (*index)++);
    size_t form = 0;
    while ((first & forms[form].mark_mask) != forms[form].mark)
        if (++form == MAX_UTF8_LENGTH)
            return INVALID_CHARACTER;
    uint32_t value = first - forms[form].mark;
    for (size_t i = 0; i < form; i++, ++*index) {
        if (*index == length)
            return UNFINISHED_CHARACTER;
        const uint32_t bits = text_unit(text, *index) ^ CONTINUATION;
        if (bits > CONTINUATION_VALUE)
            return INVALID_CHARACTER;
        value = value << CONTINUATION_BITS | bits;
    }
    return value < forms[form].lowest ? INVALID_CHARACTER : validate(value);
}

int32_t text_decode(struct text text, size_t length, size_t *index)
{
    return text.width == WIDE ? decode_wide(text, length, index)
                              : decode_narrow(text, length, index);
}

size_t text_encode(uint32_t character, char bytes[MAX_UTF8_LENGTH])
{
    size_t form = MAX_UTF8_LENGTH - 1;
    while (character < forms[form].lowest)
        form--;
    for (size_t i = form; i > 0; i--, character >>= CONTINUATION_BITS)
        bytes[i] = (char)(CONTINUATION | (character & CONTINUATION_VALUE));
    bytes[0] = (char)(forms[form].mark | character);
    return form + 1;
}
