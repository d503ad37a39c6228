/* The release library's aligned blocks.

       base                              block
       | padding | extent | seal         | the user's bytes | padding |

   The extent holds the size and the cache class. The seal holds the lead, scrambled with the
   block's address and extent, so a freed, damaged or foreign header does not pass for a live one.
   A module built against one release may free a block from another: this layout is fixed. */
#ifndef RUNTIME_ALIGNED_BLOCK_H
#define RUNTIME_ALIGNED_BLOCK_H

#include "runtime/aligned/cache.h"
#include "runtime/aligned/placement.h"
#include "runtime/hash.h"

#include <string.h>

enum {
    EXTENT_AT = 16, /* bytes before the block; an offset can leave them unaligned */
    SEAL_AT = 8,
    HEADER_SIZE = EXTENT_AT,
    CLASS_BITS = 8,
};

struct header {
    size_t size, size_class, lead;
};

static inline uint64_t block_scramble(const void *block, uint64_t extent)
{
    return hash_spread((uintptr_t)block ^ extent);
}

static inline void *block_seal(void *base, struct header header)
{
    char *block = (char *)base + header.lead;
    const uint64_t extent = (uint64_t)header.size << CLASS_BITS | header.size_class;
    const uint64_t seal = block_scramble(block, extent) ^ header.lead;
    memcpy(block - EXTENT_AT, &extent, sizeof extent);
    memcpy(block - SEAL_AT, &seal, sizeof seal);
    return block;
}

/* False unless the block is live. The guard bytes of a debug block spell no valid class. */
static inline bool block_read(const void *block, struct header *header)
{
    uint64_t extent;
    uint64_t seal;
    memcpy(&extent, (const char *)block - EXTENT_AT, sizeof extent);
    memcpy(&seal, (const char *)block - SEAL_AT, sizeof seal);
    const uint64_t lead = seal ^ block_scramble(block, extent);
    *header = (struct header){(size_t)(extent >> CLASS_BITS), (uint8_t)extent, (size_t)lead};
    return lead >> LEAD_BITS == 0 && header->size_class < CACHE_CLASSES;
}

/* Returns the base. */
static inline void *block_unseal(void *block, struct header header)
{
    const uint64_t no_class = UINT64_MAX;
    memcpy((char *)block - EXTENT_AT, &no_class, sizeof no_class);
    return (char *)block - header.lead;
}

static inline void *block_place(void *base, const struct shape *shape, size_t size_class)
{
    const size_t lead = placement_lead(base, shape, HEADER_SIZE);
    return block_seal(base, (struct header){shape->size, size_class, lead});
}

static inline size_t block_span(const struct shape *shape)
{
    return placement_span(shape, COMPAT_MALLOC_ALIGNMENT, HEADER_SIZE, 0);
}

/* A block from the cache, or NULL. The first test lets the compiler drop those for overflow. */
static inline void *block_take_cached(struct cache *cache, const struct shape *shape)
{
    if (shape->size >= CACHE_CLASSES * (size_t)CACHE_STEP ||
        shape->alignment >= CACHE_CLASSES * (size_t)CACHE_STEP)
        return NULL;
    const size_t size_class = cache_class(block_span(shape));
    return cache_has(cache, size_class)
               ? block_place(cache_take(cache, size_class), shape, size_class)
               : NULL;
}

/* These two fail with NULL, and then errno is unspecified and an old block is untouched. */
void *block_allocate(const struct shape *shape, bool zeroed);
void *block_resize(void *block, struct header header, const struct shape *shape, bool zeroed);

static inline void block_release(void *block, struct header header)
{
    struct cache *cache = thread_cache;
    void *base = block_unseal(block, header);
    if (cache && cache_put(cache, header.size_class, base))
        return;
    if (cache && header.size_class == 0 && (uintptr_t)block % SHELF_ALIGNMENT == 0)
        shelf_put(&cache->shelf, base);
    else
        compat_free(base);
}

#endif
