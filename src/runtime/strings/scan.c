/* The functions that read strings: strnlen_s, strtok_s, _stricmp and _strnicmp, narrow and wide. */
#include <config.h>

#include "runtime/format/text.h"
#include "runtime/handler/handler.h"

#include <ctype.h>
#include <wctype.h>

static size_t bounded_length(struct text text, size_t size)
{
    return text.units ? text_length(text, size) : 0;
}

/* Returns the token, and sets *rest to what follows it. */
static void *next_token(const wchar_t *function, void *text, struct text delimiters, void **rest)
{
    if (!REQUIRE(function, rest && delimiters.units && (text || *rest),
                 L"the delimiters, the context and the string to read must not be NULL"))
        return NULL;
    const enum width width = delimiters.width;
    char *token = text ? text : *rest;
    token += width * (width == WIDE ? wcsspn((void *)token, delimiters.units)
                                    : strspn(token, delimiters.units));
    const size_t length =
        width == WIDE ? wcscspn((void *)token, delimiters.units) : strcspn(token, delimiters.units);
    const bool last = text_unit((struct text){token, width}, length) == 0;
    if (!last)
        text_store(token, width, length, 0);
    *rest = token + (length + !last) * width;
    return length > 0 ? token : NULL;
}

static uint32_t lowered(struct text text, size_t index)
{
    const uint32_t unit = text_unit(text, index);
    return text.width == WIDE ? (uint32_t)towlower(unit) : (uint32_t)tolower((int)unit);
}

static int compare(const wchar_t *function, struct text left, struct text right, size_t count)
{
    if (!REQUIRE(function, count == 0 || (left.units && right.units),
                 L"neither string may be NULL"))
        return _NLSCMPERROR;
    for (size_t i = 0; i < count; i++) {
        const uint32_t from_left = lowered(left, i);
        const uint32_t from_right = lowered(right, i);
        if (from_left != from_right)
            return from_left < from_right ? -1 : 1;
        if (from_left == 0)
            break;
    }
    return 0;
}

size_t strnlen_s(const char *text, size_t size)
{
    return bounded_length(narrow_text(text), size);
}

char *strtok_s(char *text, const char *delimiters, char **context)
{
    return next_token(L"strtok_s", text, narrow_text(delimiters), (void **)context);
}

int _stricmp(const char *left, const char *right)
{
    return compare(L"_stricmp", narrow_text(left), narrow_text(right), SIZE_MAX);
}

int _strnicmp(const char *left, const char *right, size_t count)
{
    return compare(L"_strnicmp", narrow_text(left), narrow_text(right), count);
}

size_t wcsnlen_s(const wchar_t *text, size_t size)
{
    return bounded_length(wide_text(text), size);
}

wchar_t *wcstok_s(wchar_t *text, const wchar_t *delimiters, wchar_t **context)
{
    return next_token(L"wcstok_s", text, wide_text(delimiters), (void **)context);
}

int _wcsicmp(const wchar_t *left, const wchar_t *right)
{
    return compare(L"_wcsicmp", wide_text(left), wide_text(right), SIZE_MAX);
}

int _wcsnicmp(const wchar_t *left, const wchar_t *right, size_t count)
{
    return compare(L"_wcsnicmp", wide_text(left), wide_text(right), count);
}
