/* The workers behind the _aligned_ functions and their _dbg forms. Each checks its arguments in
   the name of the function given, and then uses the debug heap if there is one. */
#ifndef RUNTIME_ALIGNED_ALIGNED_H
#define RUNTIME_ALIGNED_ALIGNED_H

#include "runtime/bridge/runtime.h"

#include <stdckdint.h>

/* An aligned block is a _NORMAL_BLOCK whoever asks for it. */
#define ALIGNED_ORIGIN(file, line) ORIGIN(_NORMAL_BLOCK, file, line)

#define ALIGNED_REQUEST(size, alignment, offset, zeroed, origin)                                   \
    (&(const struct request){{(size), (alignment), (offset)}, (origin), FAMILY_ALIGNED, (zeroed)})

/* An overflow gives a size that no allocation can meet. */
static inline size_t array_size(size_t count, size_t size)
{
    size_t total;
    return ckd_mul(&total, count, size) ? SIZE_MAX : total;
}

/* _aligned_malloc, which alone has a rule about size 0. */
void *aligned_allocate(const wchar_t *function, const struct request *request);

/* Every other function that allocates. The block may be NULL. */
void *aligned_resize(const wchar_t *function, void *block, const struct request *request);

size_t aligned_measure(const wchar_t *function, void *block, size_t alignment);
void aligned_release(const wchar_t *function, void *block, const struct origin *origin);

#endif
