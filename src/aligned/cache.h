/* Each thread's stock of freed memory for small blocks, in one list for each size class.

   The memory is ordinary allocator memory, so any thread may cache or free it, and no lock is
   needed. After fork the child keeps the forking thread's stock and never sees the others'. */
#ifndef ALIGNED_CACHE_H
#define ALIGNED_CACHE_H

#include "compat.h"

enum {
    CACHE_STEP = 32,         /* memory of class n holds n steps */
    CACHE_CLASSES = 33,      /* class 0 means "not for the cache" */
    CACHE_BYTES = 128 * 1024 /* for each thread */
};

struct cache {
    size_t room;
    void *lists[CACHE_CLASSES];
};

/* NULL until cache_open, and for good where there is to be no cache. */
extern COMPAT_THREAD_LOCAL struct cache *thread_cache;

/* Gives the thread a cache if it may have one. */
void cache_open(void);

/* Frees the calling thread's stock. */
void cache_drain(void);

static inline size_t cache_class(size_t span)
{
    const size_t class = (span + CACHE_STEP - 1) / CACHE_STEP;
    return class < CACHE_CLASSES ? class : 0;
}

static inline void *cache_take(struct cache *cache, size_t class)
{
    void **memory = cache->lists[class];
    if (memory) {
        cache->lists[class] = *memory;
        cache->room += class * CACHE_STEP;
    }
    return memory;
}

static inline bool cache_put(struct cache *cache, size_t class, void *memory)
{
    if (class == 0 || cache->room < class * CACHE_STEP)
        return false;
    cache->room -= class * CACHE_STEP;
    *(void **)memory = cache->lists[class];
    cache->lists[class] = memory;
    return true;
}

#endif
