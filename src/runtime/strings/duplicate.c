/* _strdup and _dupenv_s, narrow and wide. */
#include <config.h>

#include "runtime/malloc_h/heap.h"

#include "runtime/aligned/aligned.h"
#include "runtime/format/sink.h"
#include "runtime/handler/handler.h"

void *duplicate_text(struct text text, enum width width, const struct origin *origin)
{
    if (!text.units)
        return NULL;
    struct sink counter = sink_over(NULL, 0, width);
    sink_append_string(&counter, text);
    if (counter.error) {
        errno = counter.error;
        return NULL;
    }
    const size_t size = (size_t)counter.length + 1;
    void *copy = plain_resize(NULL, array_size(size, width), false, origin);
    if (copy) {
        struct sink sink = sink_over(copy, size, width);
        sink_append_string(&sink, text);
        sink_finish(&sink);
    }
    return copy;
}

static void store_string(void *variable, enum width width, void *string)
{
    if (width == WIDE)
        *(wchar_t **)variable = string;
    else
        *(char **)variable = string;
}

errno_t duplicate_variable(const wchar_t *function, void *value, size_t *count, struct text name,
                           const struct origin *origin)
{
    if (!REQUIRE(function, value, L"the place for the value must not be NULL"))
        return EINVAL;
    store_string(value, name.width, NULL);
    if (count)
        *count = 0;
    if (!REQUIRE(function, name.units, L"the name must not be NULL"))
        return EINVAL;

    char *narrow_name = duplicate_text(name, NARROW, TEMPORARY);
    if (!narrow_name)
        return errno;
    const char *found = getenv(narrow_name);
    free(narrow_name);
    if (!found)
        return 0;

    void *copy = duplicate_text(narrow_text(found), name.width, origin);
    if (!copy)
        return errno;
    store_string(value, name.width, copy);
    if (count)
        *count = text_length((struct text){copy, name.width}, SIZE_MAX) + 1;
    return 0;
}

char *_strdup(const char *text)
{
    return duplicate_text(narrow_text(text), NARROW, PLAIN_ORIGIN);
}

wchar_t *_wcsdup(const wchar_t *text)
{
    return duplicate_text(wide_text(text), WIDE, PLAIN_ORIGIN);
}

errno_t _dupenv_s(char **value, size_t *count, const char *name)
{
    return duplicate_variable(L"_dupenv_s", value, count, narrow_text(name), PLAIN_ORIGIN);
}

errno_t _wdupenv_s(wchar_t **value, size_t *count, const wchar_t *name)
{
    return duplicate_variable(L"_wdupenv_s", value, count, wide_text(name), PLAIN_ORIGIN);
}
