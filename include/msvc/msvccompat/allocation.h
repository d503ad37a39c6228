/* The allocation functions that Windows declares in both <malloc.h> and <stdlib.h>. */
#ifndef MSVCCOMPAT_ALLOCATION_H
#define MSVCCOMPAT_ALLOCATION_H
#pragma GCC system_header

#include "api.h"

#ifndef _HEAP_MAXREQ
#define _HEAP_MAXREQ (__SIZE_MAX__ - 31)
#endif

MSVCCOMPAT_BEGIN

#ifndef _aligned_malloc
MSVCCOMPAT_API MSVCCOMPAT_RESTRICT void *_aligned_malloc(size_t __size, size_t __alignment);
#endif
#ifndef _aligned_offset_malloc
MSVCCOMPAT_API MSVCCOMPAT_RESTRICT void *_aligned_offset_malloc(size_t __size, size_t __alignment,
                                                                size_t __offset);
#endif
#ifndef _aligned_realloc
MSVCCOMPAT_API void *_aligned_realloc(void *__memory, size_t __size, size_t __alignment);
#endif
#ifndef _aligned_offset_realloc
MSVCCOMPAT_API void *_aligned_offset_realloc(void *__memory, size_t __size, size_t __alignment,
                                             size_t __offset);
#endif
#ifndef _aligned_recalloc
MSVCCOMPAT_API void *_aligned_recalloc(void *__memory, size_t __count, size_t __size,
                                       size_t __alignment);
#endif
#ifndef _aligned_offset_recalloc
MSVCCOMPAT_API void *_aligned_offset_recalloc(void *__memory, size_t __count, size_t __size,
                                              size_t __alignment, size_t __offset);
#endif
#ifndef _aligned_msize
MSVCCOMPAT_API size_t _aligned_msize(void *__memory, size_t __alignment, size_t __offset);
#endif
#ifndef _aligned_free
MSVCCOMPAT_API void _aligned_free(void *__memory);
#endif

#ifndef _msize
MSVCCOMPAT_API size_t _msize(void *__memory);
#endif
#ifndef _expand
MSVCCOMPAT_API void *_expand(void *__memory, size_t __size);
#endif
#ifndef _recalloc
MSVCCOMPAT_API void *_recalloc(void *__memory, size_t __count, size_t __size);
#endif
#ifndef _callnewh
MSVCCOMPAT_API int _callnewh(size_t __size);
#endif

MSVCCOMPAT_END

#endif
