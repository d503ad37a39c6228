/* From an address to its span, in two steps. Reading takes no lock; changes are made under
   LOCK_SPANS. The heap gets all its memory here, in granules, so that it knows what is its own. */
#ifndef DEBUG_HEAP_MAP_H
#define DEBUG_HEAP_MAP_H

#include "debug/heap/span.h"

enum {
    GRANULE_BITS = 16,
    GRANULE = 1 << GRANULE_BITS,
    LEAF_BITS = 16,
    LEAF_LENGTH = 1 << LEAF_BITS,
    /* Addresses that differ only above bit 47 share a place. No system hands out both unasked. */
    LEAF_COUNT = sizeof(void *) > sizeof(uint32_t) ? 1 << 16 : 1,
};

struct map_leaf {
    struct span *_Atomic spans[LEAF_LENGTH];
};

extern struct map_leaf *_Atomic map_leaves[LEAF_COUNT];

static inline size_t map_leaf_number(uintptr_t address)
{
    return (address >> GRANULE_BITS >> LEAF_BITS) % LEAF_COUNT;
}

/* NULL outside the heap. Where the heap has no blocks, a span with no slots. */
static inline struct span *map_span(uintptr_t address)
{
    const struct map_leaf *leaf =
        atomic_load_explicit(&map_leaves[map_leaf_number(address)], memory_order_acquire);
    return leaf ? atomic_load_explicit(&leaf->spans[(address >> GRANULE_BITS) % LEAF_LENGTH],
                                       memory_order_acquire)
                : NULL;
}

/* Zeroed memory with no span yet, or NULL. The size is a multiple of the granule. */
void *map_obtain(size_t size);
void map_release(void *memory, size_t size);

/* Says which span has a part of that memory. NULL is for none. */
void map_assign(const void *memory, size_t size, struct span *span);

#endif
