/* What becomes of freed blocks, in each shard and under its lock.

   The latest stay in a ring. Their records let a second free be told from a wild pointer, and
   small ones keep their memory, filled with 0xDD, so that the address is not reused at once.
   Memory that leaves the ring goes on a shelf for the next block of its size. It lies wholly in
   the shard's region, so that block belongs to the same shard. */
#ifndef DEBUG_HEAP_QUARANTINE_H
#define DEBUG_HEAP_QUARANTINE_H

#include "debug/heap/index.h"

enum {
    QUARANTINE_LENGTH = 256,
    SHELF_LENGTH = 31,
    SHELF_COUNT = 1 << SHELF_BITS,
    NO_SHELF = 0, /* memory that goes straight back to the allocator */

    /* The shelves have the sizes that glibc has, so that rounding up to one wastes nothing. */
    SHELF_STEP = 16,
    SHELF_EXTRA = 8,
};

static inline size_t shelf_for(size_t span)
{
    const size_t shelf = (span - SHELF_EXTRA + SHELF_STEP - 1) / SHELF_STEP;
    return shelf < SHELF_COUNT ? shelf : NO_SHELF;
}

static inline size_t shelf_size(size_t shelf)
{
    return shelf * SHELF_STEP + SHELF_EXTRA;
}

struct freed {
    struct record record; /* its user is NULL in an entry that was never used */
    const void *freed_by;
    size_t shelf; /* NO_SHELF if the ring does not hold its memory */
};

/* The shelves are arrays, so that a write through a stale pointer cannot break a link. */
extern struct quarantine {
    _Alignas(CACHE_LINE) size_t turn;
    struct freed ring[QUARANTINE_LENGTH];
    uint8_t shelf_lengths[SHELF_COUNT];
    void *shelves[SHELF_COUNT][SHELF_LENGTH];
} quarantines[SHARD_COUNT];

/* Puts a block in the place of the oldest. Returns memory that the caller must free, or NULL.
   The shard is locked. */
COMPAT_HOT void *quarantine_add(size_t number, const struct record *record, const void *freed_by,
                                size_t held_for)
{
    struct quarantine *quarantine = &quarantines[number];
    struct freed *entry = &quarantine->ring[++quarantine->turn % QUARANTINE_LENGTH];
    const size_t shelf = entry->shelf;
    void *oldest = shelf != NO_SHELF ? record_base(&entry->record) : NULL;
    if (oldest && quarantine->shelf_lengths[shelf] < SHELF_LENGTH) {
        quarantine->shelves[shelf][quarantine->shelf_lengths[shelf]++] = oldest;
        oldest = NULL;
    }
    record_copy(&entry->record, record);
    entry->freed_by = freed_by;
    entry->shelf = held_for;
    return oldest;
}

/* Memory from a shelf, or NULL. The shard is locked. */
COMPAT_HOT void *quarantine_reuse(size_t number, size_t shelf)
{
    struct quarantine *quarantine = &quarantines[number];
    uint8_t *length = &quarantine->shelf_lengths[shelf];
    return *length > 0 ? quarantine->shelves[shelf][--*length] : NULL;
}

/* The latest block that was freed at this address. Takes the lock itself. */
bool quarantine_find(const void *user, struct freed *found);

#endif
