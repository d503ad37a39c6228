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

/* A block may be a little larger than was asked for, but _FORTIFY_SOURCE ends a program that uses
   the rest. So where it knows the size that was asked for, these keep to that. */
#if _FORTIFY_SOURCE > 0 && defined __OPTIMIZE__
#if _FORTIFY_SOURCE > 2 && (__GNUC__ >= 12 || __clang_major__ >= 9)
#define MSVCCOMPAT_KNOWN_SIZE(memory) __builtin_dynamic_object_size(memory, 0)
#else
#define MSVCCOMPAT_KNOWN_SIZE(memory) __builtin_object_size(memory, 0)
#endif

#ifndef _msize
MSVCCOMPAT_INLINE_ONLY size_t _msize(void *__memory)
{
    size_t __size, __known = MSVCCOMPAT_KNOWN_SIZE(__memory);
    MSVCCOMPAT_REAL(size_t, _msize, (void *));
    __size = __function(__memory);
    return __size != (size_t)-1 && __known < __size ? __known : __size;
}
#endif
#ifndef _expand
MSVCCOMPAT_INLINE_ONLY void *_expand(void *__memory, size_t __size)
{
    MSVCCOMPAT_REAL(void *, _expand, (void *, size_t));
    if (__size <= MSVCCOMPAT_KNOWN_SIZE(__memory))
        return __function(__memory, __size);
    /* No block can grow so far, so this sets errno as any failure does. */
    __function(__memory, __SIZE_MAX__ / 2);
    return NULL;
}
#endif
#endif

MSVCCOMPAT_END

#endif
