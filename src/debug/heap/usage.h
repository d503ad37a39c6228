/* The two figures that no thread can keep alone: the request number and the high-water mark.

   Both are exact until two threads really do use the heap at the same instant. Sharing a counter
   would then cost more than the rest of the request, so a thread draws an allowance: a run of
   numbers, and some bytes that count as in use. Numbers stay unique but may have gaps, and the mark
   may be too high by MAX_SPARE_BYTES for each thread. */
#ifndef DEBUG_HEAP_USAGE_H
#define DEBUG_HEAP_USAGE_H

#include "debug/locks/lock.h"

#include <stdatomic.h>

enum { MAX_SPARE_BYTES = 32 * 1024 };

extern struct usage {
    _Alignas(CACHE_LINE) _Atomic uint64_t last_request;
    const struct allowance *_Atomic last_drawer; /* of a run of numbers */
    atomic_size_t bytes, high_water;
    /* The last request before the latest snapshot, which ends every run drawn until then. */
    _Alignas(CACHE_LINE) _Atomic uint64_t position;
} heap_usage;

/* All zero while the thread has none. */
struct allowance {
    uint64_t last, limit;
    bool has_bytes;
    size_t spare_bytes;
};

/* The last request number so far. Every later one is above it. */
uint64_t usage_mark_position(void);

/* Gives the allowance back. */
void usage_settle(struct allowance *allowance);

/* For the two below, when threads have collided and the allowance does not cover the request. */
uint64_t usage_draw_numbers(struct allowance *allowance);
void usage_draw_bytes(struct allowance *allowance, size_t change);

void usage_raise_high_water(size_t bytes);

COMPAT_HOT uint64_t usage_number(struct allowance *allowance)
{
    if (allowance->limit == 0) {
        uint64_t last = atomic_load_explicit(&heap_usage.last_request, memory_order_relaxed);
        if (REPLACE_IF_UNCHANGED(&heap_usage.last_request, &last, last + 1))
            return last + 1;
    } else if (allowance->last < allowance->limit &&
               allowance->limit >
                   atomic_load_explicit(&heap_usage.position, memory_order_relaxed)) {
        return ++allowance->last;
    }
    return usage_draw_numbers(allowance);
}

COMPAT_HOT void usage_change(struct allowance *allowance, size_t added, size_t removed)
{
    const size_t change = added - removed;
    if (!allowance->has_bytes) {
        size_t bytes = atomic_load_explicit(&heap_usage.bytes, memory_order_relaxed);
        if (REPLACE_IF_UNCHANGED(&heap_usage.bytes, &bytes, bytes + change)) {
            if (added > 0 &&
                bytes + change > atomic_load_explicit(&heap_usage.high_water, memory_order_relaxed))
                usage_raise_high_water(bytes + change);
            return;
        }
    } else if (allowance->spare_bytes - change <= MAX_SPARE_BYTES) { /* a shortage wraps round */
        allowance->spare_bytes -= change;
        return;
    }
    usage_draw_bytes(allowance, change);
}

#endif
