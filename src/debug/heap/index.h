/* The records of all blocks, found by address and listed by age.

   The index is split into shards by address. Allocators give each thread its own region, so
   threads seldom meet in one. */
#ifndef DEBUG_HEAP_INDEX_H
#define DEBUG_HEAP_INDEX_H

#include "debug/heap/shard.h"
#include "debug/locks/lock.h"

extern struct shard index_shards[SHARD_COUNT];

/* The shard of the last block that this thread dealt with. */
extern COMPAT_THREAD_LOCAL size_t index_recent_shard;

_Static_assert(LIVE_MAP_REGIONS % SHARD_COUNT == 0, "one shard writes each entry of the live map");

static inline size_t shard_of(const void *address)
{
    return region_number(address) % SHARD_COUNT;
}

/* The same, for a block that is being allocated or freed. */
COMPAT_HOT size_t shard_number(const void *user)
{
    const size_t number = shard_of(user);
    /* The answer is nearly always the last one. Reading that back, where the compiler cannot see
       that they are equal, lets the processor start on the shard before it has the address. */
    volatile size_t *recent = &index_recent_shard;
    if (*recent != number)
        *recent = number;
    return *recent;
}

static inline struct shard *shard_lock(size_t number)
{
    lock_take(LOCK_FIRST_SHARD + number);
    return &index_shards[number];
}

static inline void shard_unlock(size_t number)
{
    lock_drop(LOCK_FIRST_SHARD + number);
}

/* These take the locks themselves. */

bool index_find(const void *user, struct record *found);

/* The block whose memory, guards included, holds the address. Reads every record. */
bool index_find_around(const void *address, struct record *found);

/* Fills in a zeroed snapshot, as of one moment. */
void index_count(_CrtMemState *state);

#endif
