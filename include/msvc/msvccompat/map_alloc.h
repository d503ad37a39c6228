/* _CRTDBG_MAP_ALLOC: each allocating call passes its file and line. */
#ifndef MSVCCOMPAT_MAP_ALLOC_H
#define MSVCCOMPAT_MAP_ALLOC_H
#pragma GCC system_header

#include "debug_on.h"

/* Whatever these macros would break, or would #undef them, is read first. */
#include <stdlib.h>
#if __has_include(<mm_malloc.h>) && (defined __i386__ || defined __x86_64__)
#include <mm_malloc.h>
#endif

#ifdef __cplusplus
extern "C++" {
#include <cstdlib>

namespace std
{
using ::_calloc_dbg;
using ::_free_dbg;
using ::_malloc_dbg;
using ::_realloc_dbg;
} /* namespace std */
}
#endif

#ifndef malloc
#define malloc(size) _malloc_dbg(size, _NORMAL_BLOCK, __FILE__, __LINE__)
#endif
#ifndef calloc
#define calloc(count, size) _calloc_dbg(count, size, _NORMAL_BLOCK, __FILE__, __LINE__)
#endif
#ifndef realloc
#define realloc(block, size) _realloc_dbg(block, size, _NORMAL_BLOCK, __FILE__, __LINE__)
#endif
#ifndef _recalloc
#define _recalloc(block, count, size)                                                              \
    _recalloc_dbg(block, count, size, _NORMAL_BLOCK, __FILE__, __LINE__)
#endif
#ifndef _expand
#define _expand(block, size) _expand_dbg(block, size, _NORMAL_BLOCK, __FILE__, __LINE__)
#endif
#ifndef free
#define free(block) _free_dbg(block, _NORMAL_BLOCK)
#endif
#ifndef _msize
#define _msize(block) _msize_dbg(block, _NORMAL_BLOCK)
#endif

#ifndef _aligned_malloc
#define _aligned_malloc(size, alignment) _aligned_malloc_dbg(size, alignment, __FILE__, __LINE__)
#endif
#ifndef _aligned_offset_malloc
#define _aligned_offset_malloc(size, alignment, offset)                                            \
    _aligned_offset_malloc_dbg(size, alignment, offset, __FILE__, __LINE__)
#endif
#ifndef _aligned_realloc
#define _aligned_realloc(block, size, alignment)                                                   \
    _aligned_realloc_dbg(block, size, alignment, __FILE__, __LINE__)
#endif
#ifndef _aligned_offset_realloc
#define _aligned_offset_realloc(block, size, alignment, offset)                                    \
    _aligned_offset_realloc_dbg(block, size, alignment, offset, __FILE__, __LINE__)
#endif
#ifndef _aligned_recalloc
#define _aligned_recalloc(block, count, size, alignment)                                           \
    _aligned_recalloc_dbg(block, count, size, alignment, __FILE__, __LINE__)
#endif
#ifndef _aligned_offset_recalloc
#define _aligned_offset_recalloc(block, count, size, alignment, offset)                            \
    _aligned_offset_recalloc_dbg(block, count, size, alignment, offset, __FILE__, __LINE__)
#endif
#ifndef _aligned_msize
#define _aligned_msize(block, alignment, offset) _aligned_msize_dbg(block, alignment, offset)
#endif
#ifndef _aligned_free
#define _aligned_free(block) _aligned_free_dbg(block)
#endif

#ifdef MSVCCOMPAT_OWNS_MALLOCA
#undef _malloca
#define _malloca(size) _aligned_offset_malloc_dbg(size, 16, 0, __FILE__, __LINE__)
#endif

#endif
