/* Sorting and searching. */
#ifndef MSVCCOMPAT_FULL_SORTING_H
#define MSVCCOMPAT_FULL_SORTING_H
#pragma GCC system_header

#include <msvccompat/forms.h>

MSVCCOMPAT_BEGIN

typedef int (*_CoreCrtNonSecureSearchSortCompareFunction)(const void *__left, const void *__right);
typedef int (*_CoreCrtSecureSearchSortCompareFunction)(void *__context, const void *__left,
                                                       const void *__right);

MSVCCOMPAT_API void qsort_s(void *__base, size_t __count, size_t __size,
                            _CoreCrtSecureSearchSortCompareFunction __compare, void *__context)
    MSVCCOMPAT_CRT(qsort_s);
MSVCCOMPAT_API void *bsearch_s(const void *__key, const void *__base, size_t __count, size_t __size,
                               _CoreCrtSecureSearchSortCompareFunction __compare, void *__context)
    MSVCCOMPAT_CRT(bsearch_s);
MSVCCOMPAT_API void *_lfind(const void *__key, const void *__base, unsigned *__count,
                            unsigned __size, _CoreCrtNonSecureSearchSortCompareFunction __compare)
    MSVCCOMPAT_CRT(_lfind);
MSVCCOMPAT_API void *_lfind_s(const void *__key, const void *__base, unsigned *__count,
                              size_t __size, _CoreCrtSecureSearchSortCompareFunction __compare,
                              void *__context) MSVCCOMPAT_CRT(_lfind_s);
MSVCCOMPAT_API void *_lsearch(const void *__key, void *__base, unsigned *__count, unsigned __size,
                              _CoreCrtNonSecureSearchSortCompareFunction __compare)
    MSVCCOMPAT_CRT(_lsearch);
MSVCCOMPAT_API void *_lsearch_s(const void *__key, void *__base, unsigned *__count, size_t __size,
                                _CoreCrtSecureSearchSortCompareFunction __compare, void *__context)
    MSVCCOMPAT_CRT(_lsearch_s);

MSVCCOMPAT_END

#endif
