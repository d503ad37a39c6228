/* The two figures that no shard can keep alone: the request number and the high-water mark.

   Both are exact until two threads really do allocate at the same instant. Sharing a counter would
   then cost more than the rest of the request, so the shard draws an allowance: a run of numbers,
   and some bytes that count as in use. Numbers stay unique but may have gaps, and the mark may be
   too high by MAX_SPARE_BYTES for each shard. */
#ifndef DEBUG_HEAP_USAGE_H
#define DEBUG_HEAP_USAGE_H

#include "debug/locks/lock.h"

#include <stdatomic.h>

enum { MAX_SPARE_BYTES = 32 * 1024 };

extern struct usage {
    _Alignas(CACHE_LINE) _Atomic uint64_t last_request;
    const void *_Atomic last_drawer; /* the thread that last drew a run of numbers */
    atomic_size_t bytes, high_water;
} heap_usage;

/* Guarded by its shard's lock. All zero while the shard has none. */
struct allowance {
    uint64_t last, limit;
    size_t spare_bytes;
};

/* Gives the allowance back. A snapshot does, so that every later number is above its position. */
void usage_settle(struct allowance *allowance);

/* The two below, when there is more than one thread. */
uint64_t usage_number_shared(struct allowance *allowance);
void usage_change_shared(struct allowance *allowance, size_t added, size_t removed);

COMPAT_HOT uint64_t usage_number(struct allowance *allowance, enum company company)
{
    if (!is_alone(company))
        return usage_number_shared(allowance);
    const uint64_t number = heap_usage.last_request + 1;
    atomic_store_explicit(&heap_usage.last_request, number, memory_order_relaxed);
    return number;
}

COMPAT_HOT void usage_change(struct allowance *allowance, size_t added, size_t removed,
                             enum company company)
{
    if (!is_alone(company)) {
        usage_change_shared(allowance, added, removed);
        return;
    }
    const size_t bytes = heap_usage.bytes + added - removed;
    atomic_store_explicit(&heap_usage.bytes, bytes, memory_order_relaxed);
    if (added > 0 && bytes > heap_usage.high_water)
        atomic_store_explicit(&heap_usage.high_water, bytes, memory_order_relaxed);
}

#endif
