/* Strings that are narrow or wide, so that one implementation serves both, and the conversion
   between them. Narrow text is UTF-8 whatever the locale. */
#ifndef RUNTIME_FORMAT_TEXT_H
#define RUNTIME_FORMAT_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <wchar.h>

/* The value of each is the size of one unit. */
enum width { NARROW = sizeof(char), WIDE = sizeof(wchar_t) };

struct text {
    const void *units;
    enum width width;
};

static inline struct text narrow_text(const char *units)
{
    return (struct text){units, NARROW};
}

static inline struct text wide_text(const wchar_t *units)
{
    return (struct text){units, WIDE};
}

static inline uint32_t text_unit(struct text text, size_t index)
{
    if (text.width == WIDE)
        return (uint32_t)((const wchar_t *)text.units)[index];
    return ((const unsigned char *)text.units)[index];
}

static inline struct text text_skip(struct text text, size_t count)
{
    return (struct text){(const char *)text.units + count * text.width, text.width};
}

/* Reads no further than the terminator or the limit. */
static inline size_t text_length(struct text text, size_t limit)
{
    if (limit > PTRDIFF_MAX / WIDE)
        return text.width == WIDE ? wcslen(text.units) : strlen(text.units);
    return text.width == WIDE ? wcsnlen(text.units, limit) : strnlen(text.units, limit);
}

static inline void text_store(void *buffer, enum width width, size_t index, uint32_t unit)
{
    if (width == WIDE)
        ((wchar_t *)buffer)[index] = (wchar_t)unit;
    else
        ((unsigned char *)buffer)[index] = (unsigned char)unit;
}

enum { INVALID_CHARACTER = -1, UNFINISHED_CHARACTER = -2, MAX_UTF8_LENGTH = 4 };

/* The character at *index, which is below length and moves past it. Wide text may hold UTF-16
   surrogate pairs, as data from Windows does. */
int32_t text_decode(struct text text, size_t length, size_t *index);

/* Returns the number of bytes written. */
size_t text_encode(uint32_t character, char bytes[MAX_UTF8_LENGTH]);

#endif
