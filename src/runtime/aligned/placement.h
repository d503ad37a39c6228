/* Where a block goes inside the memory obtained for it. Both libraries use this arithmetic.

       base                          block
       | padding | prefix bytes      | size bytes | suffix bytes | padding |
       |<---------- lead ----------->|
       |<------------------------------ span ----------------------------->| */
#ifndef RUNTIME_ALIGNED_PLACEMENT_H
#define RUNTIME_ALIGNED_PLACEMENT_H

#include "runtime/bridge/runtime.h"

#include <stdckdint.h>

/* A lead is stored in this many bits. */
enum { LEAD_BITS = 34 };
#define MAX_ALIGNMENT ((uint64_t)1 << (LEAD_BITS - 1))

static inline bool is_power_of_two(size_t value)
{
    return value != 0 && (value & (value - 1)) == 0;
}

/* The span that is enough for any base with the given alignment, or 0 if it is too large. No
   allocator gives more than PTRDIFF_MAX, which is below _HEAP_MAXREQ. */
static inline size_t placement_span(const struct shape *shape, size_t base_alignment, size_t prefix,
                                    size_t suffix)
{
    const size_t certain = shape->alignment < base_alignment ? shape->alignment : base_alignment;
    const size_t padding =
        (-(prefix + shape->offset) & (certain - 1)) + (shape->alignment - certain);
    const uint64_t alignment = shape->alignment;
    size_t span;
    if (alignment > MAX_ALIGNMENT || ckd_add(&span, shape->size, padding + prefix + suffix) ||
        span > PTRDIFF_MAX)
        return 0;
    return span;
}

static inline size_t placement_lead(const void *base, const struct shape *shape, size_t prefix)
{
    return prefix + (-((uintptr_t)base + prefix + shape->offset) & (shape->alignment - 1));
}

static inline bool placement_holds(const void *block, const struct shape *shape)
{
    return (((uintptr_t)block + shape->offset) & (shape->alignment - 1)) == 0;
}

#endif
