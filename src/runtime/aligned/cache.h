/* Each thread's stock of freed memory for small blocks, in one stack for each size class.

   The memory is ordinary allocator memory, so any thread may cache or free it, and no lock is
   needed. After fork the child keeps the forking thread's stock and never sees the others'. */
#ifndef RUNTIME_ALIGNED_CACHE_H
#define RUNTIME_ALIGNED_CACHE_H

#include "runtime/aligned/shelf.h"

/* The stacks hold 1 MiB at most. The bound is on each stack, so that a size that the program has
   stopped using cannot crowd out the others. */
enum {
    CACHE_STEP = 32,    /* memory of class n holds n steps */
    CACHE_CLASSES = 32, /* class 0 means "not for the cache" */
    CACHE_DEPTH = 64,
};

/* Arrays and not linked lists, so that a write through a stale pointer cannot break a link. */
struct cache {
    unsigned heights[CACHE_CLASSES];
    void *stacks[CACHE_CLASSES][CACHE_DEPTH];
    struct shelf shelf;
};

/* NULL until cache_open, and for good where there is to be no cache. */
extern COMPAT_THREAD_LOCAL struct cache *thread_cache;

/* Gives the thread a cache if it may have one. */
void cache_open(void);

/* Frees the calling thread's stock. */
void cache_drain(void);

static inline size_t cache_class(size_t span)
{
    const size_t size_class = (span + CACHE_STEP - 1) / CACHE_STEP;
    return size_class < CACHE_CLASSES ? size_class : 0;
}

static inline bool cache_has(const struct cache *cache, size_t size_class)
{
    return cache->heights[size_class] > 0;
}

static inline void *cache_take(struct cache *cache, size_t size_class)
{
    return cache->stacks[size_class][--cache->heights[size_class]];
}

static inline bool cache_put(struct cache *cache, size_t size_class, void *memory)
{
    if (size_class == 0 || cache->heights[size_class] == CACHE_DEPTH)
        return false;
    cache->stacks[size_class][cache->heights[size_class]++] = memory;
    return true;
}

#endif
