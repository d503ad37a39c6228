/* The blocks and bytes that one thread has added to the heap, less those that it has removed. The
   sum over all threads is a snapshot. Only the thread itself writes. */
#ifndef DEBUG_HEAP_BALANCE_H
#define DEBUG_HEAP_BALANCE_H

#include "debug/heap/record.h"

#include <stdatomic.h>

struct balance {
    atomic_size_t version; /* odd during a change */
    atomic_size_t total, counts[_MAX_BLOCKS], sizes[_MAX_BLOCKS];
};

static inline void balance_add(atomic_size_t *counter, size_t amount)
{
    atomic_store_explicit(counter, atomic_load_explicit(counter, memory_order_relaxed) + amount,
                          memory_order_release);
}

COMPAT_HOT void balance_count(struct balance *balance, const struct record *record, size_t sign)
{
    const int type = _BLOCK_TYPE(record->type);
    if (type != _IGNORE_BLOCK) {
        balance_add(&balance->counts[type], sign);
        balance_add(&balance->sizes[type], sign * record->size);
    }
}

/* Either record may be NULL. The requested bytes go towards the total that was ever allocated. */
COMPAT_HOT void balance_change(struct balance *balance, const struct record *added,
                               const struct record *removed, size_t requested)
{
    const size_t version = atomic_load_explicit(&balance->version, memory_order_relaxed);
    atomic_store_explicit(&balance->version, version + 1, memory_order_relaxed);
    if (added) {
        balance_count(balance, added, 1);
        balance_add(&balance->total, requested);
    }
    if (removed)
        balance_count(balance, removed, SIZE_MAX);
    atomic_store_explicit(&balance->version, version + 2, memory_order_release);
}

#endif
