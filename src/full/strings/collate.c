/* Comparisons that ignore case or follow the locale's order. */
#include <config.h>

#include "runtime/handler/handler.h"
#include "runtime/malloc_h/heap.h"

#include <ctype.h>

enum letter_case { KEEP_CASE, IGNORE_CASE };

static bool comparable(const wchar_t *function, const void *left, const void *right)
{
    return REQUIRE(function, left && right, L"neither string may be NULL");
}

/* The system collates only whole strings, and minds their case. */
static void *prepared_copy(struct text text, size_t count, enum letter_case letter_case)
{
    const size_t length = text_length(text, count);
    void *copy = plain_resize(NULL, (length + 1) * text.width, false, TEMPORARY);
    if (!copy)
        return NULL;
    memcpy(copy, text.units, length * text.width);
    text_store(copy, text.width, length, 0);
    if (letter_case == KEEP_CASE)
        return copy;
    return text.width == WIDE ? (void *)_wcslwr(copy) : (void *)_strlwr(copy);
}

static int collate(const wchar_t *function, struct text left, struct text right, size_t count,
                   enum letter_case letter_case)
{
    if (count == 0)
        return 0;
    if (!comparable(function, left.units, right.units))
        return _NLSCMPERROR;
    void *first = prepared_copy(left, count, letter_case);
    void *second = prepared_copy(right, count, letter_case);
    int order = _NLSCMPERROR;
    if (first && second)
        order = left.width == WIDE ? wcscoll(first, second) : strcoll(first, second);
    compat_free(first);
    compat_free(second);
    return order;
}

int _memicmp(const void *left, const void *right, size_t count)
{
    if (count > 0 && !comparable(L"_memicmp", left, right))
        return _NLSCMPERROR;
    const unsigned char *first = left, *second = right;
    int order = 0;
    for (size_t i = 0; i < count && order == 0; i++)
        order = tolower(first[i]) - tolower(second[i]);
    return order;
}

int _strcmpi(const char *left, const char *right)
{
    return _stricmp(left, right);
}

int _stricoll(const char *left, const char *right)
{
    return collate(L"_stricoll", narrow_text(left), narrow_text(right), SIZE_MAX, IGNORE_CASE);
}

int _strncoll(const char *left, const char *right, size_t count)
{
    return collate(L"_strncoll", narrow_text(left), narrow_text(right), count, KEEP_CASE);
}

int _strnicoll(const char *left, const char *right, size_t count)
{
    return collate(L"_strnicoll", narrow_text(left), narrow_text(right), count, IGNORE_CASE);
}

int _wcsicoll(const wchar_t *left, const wchar_t *right)
{
    return collate(L"_wcsicoll", wide_text(left), wide_text(right), SIZE_MAX, IGNORE_CASE);
}

int _wcsncoll(const wchar_t *left, const wchar_t *right, size_t count)
{
    return collate(L"_wcsncoll", wide_text(left), wide_text(right), count, KEEP_CASE);
}

int _wcsnicoll(const wchar_t *left, const wchar_t *right, size_t count)
{
    return collate(L"_wcsnicoll", wide_text(left), wide_text(right), count, IGNORE_CASE);
}
