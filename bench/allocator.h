/* The allocator under test, chosen by a macro on the command line. */
#ifndef BENCH_ALLOCATOR_H
#define BENCH_ALLOCATOR_H

#include <stdlib.h>

#if defined USE_MALLOC
#define ALLOCATE(size, alignment) malloc(size)
#define RESIZE(block, size, alignment) realloc(block, size)
#define RELEASE(block) free(block)

#elif defined USE_MSVCCOMPAT
#include <crtdbg.h>
#define ALLOCATE(size, alignment) _aligned_malloc(size, alignment)
#define RESIZE(block, size, alignment) _aligned_realloc(block, size, alignment)
#define RELEASE(block) _aligned_free(block)

#elif defined USE_WINPR
#include <winpr/crt.h>
#define ALLOCATE(size, alignment) _aligned_malloc(size, alignment)
#define RESIZE(block, size, alignment) _aligned_realloc(block, size, alignment)
#define RELEASE(block) _aligned_free(block)

#elif defined USE_MIMALLOC
#include <mimalloc.h>
#define ALLOCATE(size, alignment) mi_malloc_aligned(size, alignment)
#define RESIZE(block, size, alignment) mi_realloc_aligned(block, size, alignment)
#define RELEASE(block) mi_free(block)

#else
/* glibc, jemalloc and the checkers. Plain realloc does not keep the alignment. */
static inline void *allocate_aligned(size_t size, size_t alignment)
{
    void *block;
    return posix_memalign(&block, alignment, size) == 0 ? block : NULL;
}
#define ALLOCATE(size, alignment) allocate_aligned(size, alignment)
#define RESIZE(block, size, alignment) realloc(block, size)
#define RELEASE(block) free(block)
#endif

#endif
