/* What Windows has in <malloc.h>. */
#ifndef MSVCCOMPAT_HEAP_H
#define MSVCCOMPAT_HEAP_H
#pragma GCC system_header

#include "allocation.h"
#include "handler.h"

#ifndef _HEAPEMPTY
#define _HEAPEMPTY (-1)
#endif
#ifndef _HEAPOK
#define _HEAPOK (-2)
#endif
#ifndef _HEAPBADBEGIN
#define _HEAPBADBEGIN (-3)
#endif
#ifndef _HEAPBADNODE
#define _HEAPBADNODE (-4)
#endif
#ifndef _HEAPEND
#define _HEAPEND (-5)
#endif
#ifndef _HEAPBADPTR
#define _HEAPBADPTR (-6)
#endif
#ifndef _FREEENTRY
#define _FREEENTRY 0
#endif
#ifndef _USEDENTRY
#define _USEDENTRY 1
#endif
#ifndef _ALLOCA_S_THRESHOLD
#define _ALLOCA_S_THRESHOLD 1024
#endif

MSVCCOMPAT_BEGIN

#ifndef _HEAPINFO_DEFINED
#define _HEAPINFO_DEFINED
typedef struct _heapinfo {
    int *_pentry;
    size_t _size;
    int _useflag;
} _HEAPINFO;
#endif

#ifndef _heapchk
MSVCCOMPAT_API int _heapchk(void);
#endif
#ifndef _heapmin
MSVCCOMPAT_API int _heapmin(void);
#endif
#ifndef _heapwalk
MSVCCOMPAT_API int _heapwalk(_HEAPINFO *__entry);
#endif
#ifndef _freea
MSVCCOMPAT_API void _freea(void *__memory);
#endif

/* The heap half of _malloca. */
MSVCCOMPAT_API MSVCCOMPAT_RESTRICT void *msvccompat_malloca(size_t __size);

MSVCCOMPAT_END

#ifndef _alloca
#define _alloca(size) __builtin_alloca(size)
#endif

/* The eight bytes in front of a _malloca block that is on the stack. */
#define MSVCCOMPAT_STACK_MARK ((uint64_t)0x6D616C6CUL << 32 | 0x6F6361CCUL)

#ifndef _malloca
#define MSVCCOMPAT_OWNS_MALLOCA
#ifdef _DEBUG
#define _malloca(size) msvccompat_malloca(size)
#else
static __inline__ void *msvccompat_mark_stack(void *__memory)
{
    uint64_t *__words = (uint64_t *)__memory;
    __words[1] = MSVCCOMPAT_STACK_MARK;
    return __words + 2;
}
#define _malloca(size)                                                                             \
    (__extension__({                                                                               \
        size_t __malloca_size = (size);                                                            \
        __malloca_size <= _ALLOCA_S_THRESHOLD                                                      \
            ? msvccompat_mark_stack(__builtin_alloca(__malloca_size + 16))                         \
            : msvccompat_malloca(__malloca_size);                                                  \
    }))
#endif
#endif

#endif
