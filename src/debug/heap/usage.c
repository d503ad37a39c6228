/* Request numbers and the high-water mark, among threads. */
#include <config.h>

#include "debug/heap/usage.h"

enum { RUN_LENGTH = 256 };

struct usage heap_usage;

static void add_bytes(size_t change)
{
    const size_t bytes = atomic_fetch_add(&heap_usage.bytes, change) + change;
    size_t high_water = heap_usage.high_water;
    while (bytes > high_water &&
           !atomic_compare_exchange_weak(&heap_usage.high_water, &high_water, bytes))
        continue;
}

void usage_settle(struct allowance *allowance)
{
    if (allowance->spare_bytes > 0)
        heap_usage.bytes -= allowance->spare_bytes;
    *allowance = (struct allowance){0};
}

uint64_t usage_number_shared(struct allowance *allowance)
{
    static COMPAT_THREAD_LOCAL char this_thread;
    if (allowance->last < allowance->limit)
        return ++allowance->last;

    /* Only a collision starts the runs. They go on while other threads draw runs too. */
    if (allowance->limit == 0 || heap_usage.last_drawer == &this_thread) {
        usage_settle(allowance);
        uint64_t last = heap_usage.last_request;
        if (atomic_compare_exchange_strong(&heap_usage.last_request, &last, last + 1))
            return last + 1;
    }
    heap_usage.last_drawer = &this_thread;
    allowance->limit = atomic_fetch_add(&heap_usage.last_request, RUN_LENGTH) + RUN_LENGTH;
    allowance->last = allowance->limit - RUN_LENGTH + 1;
    return allowance->last;
}

void usage_change_shared(struct allowance *allowance, size_t added, size_t removed)
{
    /* A shortage wraps round to a large number. */
    const size_t spare = allowance->spare_bytes + removed - added;
    if (allowance->limit == 0) {
        add_bytes(added - removed);
    } else if (spare <= MAX_SPARE_BYTES) {
        allowance->spare_bytes = spare;
    } else {
        allowance->spare_bytes = MAX_SPARE_BYTES / 2;
        add_bytes(allowance->spare_bytes - spare);
    }
}
