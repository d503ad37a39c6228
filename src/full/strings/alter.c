/* The functions that change a string where it is: its case, its order or all of its units. */
#include <config.h>

#include "runtime/strings/target.h"

#include <ctype.h>
#include <wctype.h>

struct change {
    enum { TO_LOWER, TO_UPPER, TO_UNIT, TO_REVERSE } kind;
    size_t count;
    uint32_t unit;
};

static const struct change to_lower = {TO_LOWER, SIZE_MAX, 0}, to_upper = {TO_UPPER, SIZE_MAX, 0},
                           to_reverse = {TO_REVERSE, SIZE_MAX, 0};

static struct change to_unit(uint32_t unit, size_t count)
{
    return (struct change){TO_UNIT, count, unit};
}

static uint32_t changed_unit(struct text text, size_t index, struct change change)
{
    const uint32_t unit = text_unit(text, index);
    if (change.kind == TO_UNIT)
        return change.unit;
    if (text.width == WIDE)
        return (uint32_t)(change.kind == TO_LOWER ? towlower(unit) : towupper(unit));
    return (uint32_t)(change.kind == TO_LOWER ? tolower((int)unit) : toupper((int)unit));
}

static void reverse(void *units, enum width width, size_t length)
{
    const struct text text = {units, width};
    for (size_t low = 0; low < length / 2; low++) {
        const size_t high = length - 1 - low;
        const uint32_t unit = text_unit(text, low);
        text_store(units, width, low, text_unit(text, high));
        text_store(units, width, high, unit);
    }
}

static void apply(void *units, enum width width, size_t length, struct change change)
{
    if (change.kind == TO_REVERSE)
        reverse(units, width, length);
    else
        for (size_t i = 0; i < length; i++)
            text_store(units, width, i, changed_unit((struct text){units, width}, i, change));
}

static errno_t alter(struct target target, struct change change)
{
    if (change.count == 0 && !target.units && target.size == 0)
        return 0;
    if (!target_usable(target))
        return EINVAL;
    const struct text text = {target.units, target.width};
    const size_t length = text_length(text, target.size);
    if (length == target.size)
        return target_reject(target, L"the string in the buffer must be terminated");

    apply(target.units, target.width, length < change.count ? length : change.count, change);
    target_end(target, length);
    return 0;
}

/* This reads no further than the count, so the text need not be terminated. */
static void *alter_plainly(const wchar_t *function, void *units, enum width width,
                           struct change change)
{
    if (!REQUIRE(function, units, L"the string must not be NULL"))
        return NULL;
    apply(units, width, text_length((struct text){units, width}, change.count), change);
    return units;
}

char *_strlwr(char *text)
{
    return alter_plainly(L"_strlwr", text, NARROW, to_lower);
}

errno_t _strlwr_s(char *text, size_t size)
{
    return alter((struct target){L"_strlwr_s", text, size, NARROW}, to_lower);
}

char *_strupr(char *text)
{
    return alter_plainly(L"_strupr", text, NARROW, to_upper);
}

errno_t _strupr_s(char *text, size_t size)
{
    return alter((struct target){L"_strupr_s", text, size, NARROW}, to_upper);
}

char *_strset(char *text, int unit)
{
    return alter_plainly(L"_strset", text, NARROW, to_unit((uint32_t)unit, SIZE_MAX));
}

errno_t _strset_s(char *text, size_t size, int unit)
{
    return alter((struct target){L"_strset_s", text, size, NARROW},
                 to_unit((uint32_t)unit, SIZE_MAX));
}

char *_strnset(char *text, int unit, size_t count)
{
    return alter_plainly(L"_strnset", text, NARROW, to_unit((uint32_t)unit, count));
}

errno_t _strnset_s(char *text, size_t size, int unit, size_t count)
{
    return alter((struct target){L"_strnset_s", text, size, NARROW},
                 to_unit((uint32_t)unit, count));
}

char *_strrev(char *text)
{
    return alter_plainly(L"_strrev", text, NARROW, to_reverse);
}

wchar_t *_wcslwr(wchar_t *text)
{
    return alter_plainly(L"_wcslwr", text, WIDE, to_lower);
}

errno_t _wcslwr_s(wchar_t *text, size_t size)
{
    return alter((struct target){L"_wcslwr_s", text, size, WIDE}, to_lower);
}

wchar_t *_wcsupr(wchar_t *text)
{
    return alter_plainly(L"_wcsupr", text, WIDE, to_upper);
}

errno_t _wcsupr_s(wchar_t *text, size_t size)
{
    return alter((struct target){L"_wcsupr_s", text, size, WIDE}, to_upper);
}

wchar_t *_wcsset(wchar_t *text, wchar_t unit)
{
    return alter_plainly(L"_wcsset", text, WIDE, to_unit((uint32_t)unit, SIZE_MAX));
}

errno_t _wcsset_s(wchar_t *text, size_t size, wchar_t unit)
{
    return alter((struct target){L"_wcsset_s", text, size, WIDE},
                 to_unit((uint32_t)unit, SIZE_MAX));
}

wchar_t *_wcsnset(wchar_t *text, wchar_t unit, size_t count)
{
    return alter_plainly(L"_wcsnset", text, WIDE, to_unit((uint32_t)unit, count));
}

errno_t _wcsnset_s(wchar_t *text, size_t size, wchar_t unit, size_t count)
{
    return alter((struct target){L"_wcsnset_s", text, size, WIDE}, to_unit((uint32_t)unit, count));
}

wchar_t *_wcsrev(wchar_t *text)
{
    return alter_plainly(L"_wcsrev", text, WIDE, to_reverse);
}
