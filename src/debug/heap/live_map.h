/* One bit for each address at which a block can start, set while a live block does.

   It is a few hundred times smaller than the records, so it stays in the processor's caches when
   they do not. A set bit is certain. A clear one is not, and the index decides: the map leaves out
   addresses that are less aligned than malloc's, and regions that it has no room for.

   The block's shard is locked for every change. Reading takes no lock. */
#ifndef DEBUG_HEAP_LIVE_MAP_H
#define DEBUG_HEAP_LIVE_MAP_H

#include "compat.h"

#include <stdatomic.h>

enum {
    REGION_SIZE = 1 << 26, /* that of one of glibc's arenas */
    LIVE_MAP_REGIONS = 1024,
    LIVE_WORD_BITS = 32,
    LIVE_WORD_SPAN = LIVE_WORD_BITS * COMPAT_MALLOC_ALIGNMENT, /* the addresses in one word */
};

/* The first region that needs an entry keeps it for good. */
extern struct live_region {
    _Atomic uintptr_t key; /* 0 while vacant, and set after the words */
    _Atomic uint32_t *words;
} live_map[LIVE_MAP_REGIONS];

/* Brings the address's region into the map, if its entry is vacant and there is memory. */
void live_map_cover(const void *address);

static inline uintptr_t region_number(const void *address)
{
    return (uintptr_t)address / REGION_SIZE;
}

static inline struct live_region *live_map_entry(const void *address)
{
    return &live_map[region_number(address) % LIVE_MAP_REGIONS];
}

/* Never 0. The aligned addresses of a region share one key, which no other address has. */
static inline uintptr_t live_map_key(uintptr_t address)
{
    return address | (REGION_SIZE - COMPAT_MALLOC_ALIGNMENT);
}

static inline bool live_map_covers(const void *address)
{
    return live_map_entry(address)->key == live_map_key((uintptr_t)address);
}

static inline _Atomic uint32_t *live_map_word(const void *covered)
{
    return &live_map_entry(covered)->words[(uintptr_t)covered % REGION_SIZE / LIVE_WORD_SPAN];
}

static inline uint32_t live_map_bit(const void *address)
{
    return UINT32_C(1) << (uintptr_t)address % LIVE_WORD_SPAN / COMPAT_MALLOC_ALIGNMENT;
}

COMPAT_HOT void live_map_set(const void *user, bool live)
{
    if (!live_map_covers(user))
        return;
    _Atomic uint32_t *word = live_map_word(user);
    const uint32_t bits = atomic_load_explicit(word, memory_order_relaxed);
    atomic_store_explicit(word, live ? bits | live_map_bit(user) : bits & ~live_map_bit(user),
                          memory_order_relaxed);
}

static inline bool live_map_has(const void *user)
{
    return live_map_covers(user) &&
           (atomic_load_explicit(live_map_word(user), memory_order_relaxed) & live_map_bit(user));
}

#endif
