/* The records of all blocks, found by address and listed by age.

   The index is split into shards by address. Allocators give each thread its own region, so
   threads seldom meet in one. */
#ifndef DEBUG_HEAP_INDEX_H
#define DEBUG_HEAP_INDEX_H

#include "debug_heap/record.h"
#include "support/lock.h"

/* Records refer to each other by slot. Slot 0 is no record. */
enum { NO_SLOT = 0 };

struct shard {
    _Alignas(CACHE_LINE) struct record *records;
    uint32_t *buckets;
    uint32_t capacity, bucket_count;
    uint32_t used;  /* slots that were ever handed out */
    uint32_t count; /* slots in use */
    uint32_t first_free, newest;
    size_t counts[_MAX_BLOCKS], sizes[_MAX_BLOCKS], total;
};

extern struct shard index_shards[SHARD_COUNT];

static inline size_t shard_number(const void *user)
{
    enum { REGION_BITS = 26 }; /* the size of one of glibc's arenas */
    return ((uintptr_t)user >> REGION_BITS) % SHARD_COUNT;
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

/* The shard is locked for these. A record stays where it is only while it is. */

/* False when there is no memory. It cannot fail just after a removal. */
bool shard_add(struct shard *shard, const struct record *record);
struct record *shard_find(const struct shard *shard, const void *user);
void shard_remove(struct shard *shard, struct record *record);
void shard_retype(struct shard *shard, struct record *record, int type);

/* These take the locks themselves. */

bool index_find(const void *user, struct record *found);

/* The block whose memory, guards included, holds the address. Reads every record. */
bool index_find_around(const void *address, struct record *found);

/* Fills in the counts, the sizes and the total, as of one moment. */
void index_count(_CrtMemState *state);

#endif
