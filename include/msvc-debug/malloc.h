/* The system's <malloc.h> where there is one, with allocations that survive optimisation; see
   keep.h. Only Clang knows these two. */
#pragma GCC system_header

#if __has_include_next(<malloc.h>)
#include_next <malloc.h>

#if defined __OPTIMIZE__ && defined __clang__ && !defined MSVCCOMPAT_KEEP_MALLOC_H
#define MSVCCOMPAT_KEEP_MALLOC_H
#include "msvccompat/keep.h"

/* clang-format off */
MSVCCOMPAT_BEGIN
#ifndef memalign
MSVCCOMPAT_KEEP(void *, memalign, (size_t __alignment, size_t __size), (__alignment, __size))
#endif
#ifndef valloc
MSVCCOMPAT_KEEP(void *, valloc, (size_t __size), (__size))
#endif
MSVCCOMPAT_END
/* clang-format on */
#endif
#endif
