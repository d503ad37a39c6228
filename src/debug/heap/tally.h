/* The blocks and bytes that one thread has added to the heap, less those that it has removed. The
   sum over all threads is a snapshot. Only the thread itself writes. */
#ifndef DEBUG_HEAP_TALLY_H
#define DEBUG_HEAP_TALLY_H

#include "debug/heap/record.h"

#include <stdatomic.h>

struct tally {
    atomic_size_t version; /* odd during a change */
    atomic_size_t total, counts[_MAX_BLOCKS], sizes[_MAX_BLOCKS];
};

static inline void tally_add(atomic_size_t *counter, size_t amount)
{
    atomic_store_explicit(counter, atomic_load_explicit(counter, memory_order_relaxed) + amount,
                          memory_order_release);
}

COMPAT_HOT void tally_count(struct tally *tally, const struct record *record, size_t sign)
{
    const int type = _BLOCK_TYPE(record->type);
    if (type != _IGNORE_BLOCK) {
        tally_add(&tally->counts[type], sign);
        tally_add(&tally->sizes[type], sign * record->size);
    }
}

/* Either record may be NULL. The requested bytes go towards the total that was ever allocated. */
COMPAT_HOT void tally_change(struct tally *tally, const struct record *added,
                             const struct record *removed, size_t requested)
{
    const size_t version = atomic_load_explicit(&tally->version, memory_order_relaxed);
    atomic_store_explicit(&tally->version, version + 1, memory_order_relaxed);
    if (added) {
        tally_count(tally, added, 1);
        tally_add(&tally->total, requested);
    }
    if (removed)
        tally_count(tally, removed, SIZE_MAX);
    atomic_store_explicit(&tally->version, version + 2, memory_order_release);
}

#endif
