/* qsort_s, bsearch_s, and the linear searches. */
#include <config.h>

#include "runtime/handler/handler.h"

#include <string.h>

/* One of the two functions is set. */
struct comparison {
    _CoreCrtSecureSearchSortCompareFunction with_context;
    void *context;
    const void *key;
    _CoreCrtNonSecureSearchSortCompareFunction plain;
};

/* The systems disagree about qsort_r, so the context goes round qsort. */
static COMPAT_THREAD_LOCAL const struct comparison *sorting;

static int compare_elements(const void *left, const void *right)
{
    const struct comparison *comparison = sorting;
    const int order = comparison->with_context(comparison->context, left, right);
    /* The program's function may have sorted something else. */
    sorting = comparison;
    return order;
}

static int compare_with_key(const void *search, const void *element)
{
    const struct comparison *comparison = search;
    return comparison->plain
               ? comparison->plain(comparison->key, element)
               : comparison->with_context(comparison->context, comparison->key, element);
}

static bool valid_array(const wchar_t *function, const void *base, size_t count, size_t size,
                        const struct comparison *comparison)
{
    return REQUIRE(function, base || count == 0, L"the array must not be NULL") &&
           REQUIRE(function, size > 0, L"the size of an element must not be 0") &&
           REQUIRE(function, comparison->with_context || comparison->plain,
                   L"the comparison must not be NULL");
}

enum on_absence { GIVE_UP, APPEND };

static void *search_in_turn(const wchar_t *function, const void *base, unsigned *count, size_t size,
                            const struct comparison *comparison, enum on_absence on_absence)
{
    if (!REQUIRE(function, comparison->key && count, L"the key and the count must not be NULL") ||
        !valid_array(function, base, on_absence == APPEND ? 1 : *count, size, comparison))
        return NULL;
    char *element = (char *)base;
    for (unsigned i = 0; i < *count; i++, element += size)
        if (compare_with_key(comparison, element) == 0)
            return element;
    if (on_absence == GIVE_UP)
        return NULL;
    ++*count;
    return memmove(element, comparison->key, size);
}

void qsort_s(void *base, size_t count, size_t size, _CoreCrtSecureSearchSortCompareFunction compare,
             void *context)
{
    const struct comparison comparison = {compare, context, NULL, NULL};
    if (!valid_array(L"qsort_s", base, count, size, &comparison) || count == 0)
        return;
    const struct comparison *outer = sorting;
    sorting = &comparison;
    qsort(base, count, size, compare_elements);
    sorting = outer;
}

void *bsearch_s(const void *key, const void *base, size_t count, size_t size,
                _CoreCrtSecureSearchSortCompareFunction compare, void *context)
{
    const struct comparison comparison = {compare, context, key, NULL};
    if (!REQUIRE(L"bsearch_s", key, L"the key must not be NULL") ||
        !valid_array(L"bsearch_s", base, count, size, &comparison) || count == 0)
        return NULL;
    return bsearch(&comparison, base, count, size, compare_with_key);
}

void *_lfind(const void *key, const void *base, unsigned *count, unsigned size,
             _CoreCrtNonSecureSearchSortCompareFunction compare)
{
    return search_in_turn(L"_lfind", base, count, size,
                          &(struct comparison){.key = key, .plain = compare}, GIVE_UP);
}

void *_lfind_s(const void *key, const void *base, unsigned *count, size_t size,
               _CoreCrtSecureSearchSortCompareFunction compare, void *context)
{
    return search_in_turn(L"_lfind_s", base, count, size,
                          &(struct comparison){compare, context, key, NULL}, GIVE_UP);
}

void *_lsearch(const void *key, void *base, unsigned *count, unsigned size,
               _CoreCrtNonSecureSearchSortCompareFunction compare)
{
    return search_in_turn(L"_lsearch", base, count, size,
                          &(struct comparison){.key = key, .plain = compare}, APPEND);
}

void *_lsearch_s(const void *key, void *base, unsigned *count, size_t size,
                 _CoreCrtSecureSearchSortCompareFunction compare, void *context)
{
    return search_in_turn(L"_lsearch_s", base, count, size,
                          &(struct comparison){compare, context, key, NULL}, APPEND);
}
