/* _wgetenv and _wsetlocale, which return wide copies that the program does not free. */
#include <config.h>

#include "full/strings/result.h"
#include "full/strings/variables.h"
#include "runtime/malloc_h/heap.h"

#include <locale.h>
#include <stdatomic.h>

/* The lists only grow, so they need no lock, and everything in them stays reachable. A string is
   kept once, however often it is asked for. */
struct kept {
    struct kept *next;
    wchar_t units[];
};

enum { LISTS = 256, HASH_FACTOR = 31 };
static struct kept *_Atomic lists[LISTS];

static struct kept *_Atomic *list_for(const char *text)
{
    size_t hash = 0;
    for (; *text; text++)
        hash = hash * HASH_FACTOR + (unsigned char)*text;
    return &lists[hash % LISTS];
}

static struct kept *decode(const char *text)
{
    const size_t size = strlen(text) + 1;
    struct kept *copy = plain_resize(NULL, sizeof *copy + size * WIDE, false, TEMPORARY);
    if (copy)
        result_widen(copy->units, text);
    return copy;
}

static wchar_t *keep(struct kept *copy, struct kept *_Atomic *list)
{
    struct kept *first = *list;
    do
        copy->next = first;
    while (!atomic_compare_exchange_weak(list, &first, copy));
    return copy->units;
}

/* NULL for NULL, or when memory runs out. */
static wchar_t *shared_copy(const char *text)
{
    struct kept *copy = text ? decode(text) : NULL;
    if (!copy)
        return NULL;
    struct kept *_Atomic *list = list_for(text);
    for (struct kept *known = *list; known; known = known->next)
        if (wcscmp(known->units, copy->units) == 0) {
            compat_free(copy);
            return known->units;
        }
    return keep(copy, list);
}

wchar_t *_wgetenv(const wchar_t *name)
{
    if (!REQUIRE(L"_wgetenv", name, L"the name must not be NULL"))
        return NULL;
    return shared_copy(variable_value(wide_text(name)));
}

wchar_t *_wsetlocale(int category, const wchar_t *name)
{
    char *narrow_name = duplicate_text(wide_text(name), NARROW, TEMPORARY);
    const char *result = narrow_name || !name ? setlocale(category, narrow_name) : NULL;
    wchar_t *copy = shared_copy(result);
    compat_free(narrow_name);
    return copy;
}
