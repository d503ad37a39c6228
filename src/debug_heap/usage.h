/* The two figures that no shard can keep alone: the request number and the high-water mark. */
#ifndef DEBUG_HEAP_USAGE_H
#define DEBUG_HEAP_USAGE_H

#include "debug_heap/record.h"
#include "support/lock.h"

/* On one cache line, so that a request fetches it from another core once. */
extern struct usage {
    _Alignas(CACHE_LINE) _Atomic uint64_t last_request;
    atomic_size_t bytes, high_water;
} heap_usage;

static inline size_t usage_of(const struct record *record)
{
    return _BLOCK_TYPE(record->type) == _IGNORE_BLOCK ? 0 : record->size;
}

static inline void usage_change(size_t added, size_t removed)
{
    const size_t bytes = heap_usage.bytes += added - removed;
    size_t high_water = heap_usage.high_water;
    while (bytes > high_water &&
           !atomic_compare_exchange_weak(&heap_usage.high_water, &high_water, bytes))
        continue;
}

#endif
