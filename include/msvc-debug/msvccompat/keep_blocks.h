/* The allocating functions of <stdlib.h>; see keep.h. */
#if defined __OPTIMIZE__ && !defined MSVCCOMPAT_KEEP_BLOCKS_H
#define MSVCCOMPAT_KEEP_BLOCKS_H
#pragma GCC system_header

#include "keep.h"

/* clang-format off */
MSVCCOMPAT_BEGIN
#ifndef malloc
MSVCCOMPAT_KEEP(void *, malloc, (size_t __size), (__size))
#endif
#ifndef calloc
MSVCCOMPAT_KEEP(void *, calloc, (size_t __count, size_t __size), (__count, __size))
#endif
#ifndef realloc
MSVCCOMPAT_KEEP(void *, realloc, (void *__memory, size_t __size), (__memory, __size))
#endif
#if !defined aligned_alloc && (__STDC_VERSION__ >= 201112L || __cplusplus >= 201703L || defined _GNU_SOURCE)
MSVCCOMPAT_KEEP(void *, aligned_alloc, (size_t __alignment, size_t __size), (__alignment, __size))
#endif
MSVCCOMPAT_END
/* clang-format on */

#endif
