/* Request numbers and the high-water mark, among threads. */
#include <config.h>

#include "debug/heap/usage.h"

enum { RUN_LENGTH = 256 };

struct usage heap_usage;

void usage_raise_high_water(size_t bytes)
{
    size_t mark = atomic_load_explicit(&heap_usage.high_water, memory_order_relaxed);
    while (bytes > mark && !REPLACE_IF_UNCHANGED(&heap_usage.high_water, &mark, bytes))
        continue;
}

uint64_t usage_mark_position(void)
{
    const uint64_t now = heap_usage.last_request;
    uint64_t position = heap_usage.position;
    while (position < now && !REPLACE_IF_UNCHANGED(&heap_usage.position, &position, now))
        continue;
    return now;
}

void usage_settle(struct allowance *allowance)
{
    if (allowance->spare_bytes > 0)
        heap_usage.bytes -= allowance->spare_bytes;
    *allowance = (struct allowance){0};
}

/* Only a collision starts the runs. They go on while other threads draw runs too. */
uint64_t usage_draw_numbers(struct allowance *allowance)
{
    if (allowance->limit != 0 &&
        (heap_usage.last_drawer == allowance || allowance->limit <= heap_usage.position)) {
        usage_settle(allowance);
        return atomic_fetch_add(&heap_usage.last_request, 1) + 1;
    }
    atomic_store_explicit(&heap_usage.last_drawer, allowance, memory_order_relaxed);
    allowance->limit = atomic_fetch_add(&heap_usage.last_request, RUN_LENGTH) + RUN_LENGTH;
    allowance->last = allowance->limit - RUN_LENGTH + 1;
    allowance->has_bytes = true;
    return allowance->last;
}

void usage_draw_bytes(struct allowance *allowance, size_t change)
{
    change += MAX_SPARE_BYTES / 2 - allowance->spare_bytes;
    allowance->has_bytes = true;
    allowance->spare_bytes = MAX_SPARE_BYTES / 2;
    usage_raise_high_water(atomic_fetch_add(&heap_usage.bytes, change) + change);
}
