/* One part of the index: an array of records, a chained hash table over it, and a list by age.
   The shard is locked for all of these. A record stays where it is only while it is. */
#ifndef DEBUG_HEAP_SHARD_H
#define DEBUG_HEAP_SHARD_H

#include "debug/heap/live_map.h"
#include "debug/heap/record.h"
#include "debug/heap/usage.h"

/* Records refer to each other by slot. Slot 0 is no record; it takes the writes that are meant for
   a missing neighbour. */
enum { NO_SLOT = 0 };

struct shard {
    _Alignas(CACHE_LINE) struct record *records;
    uint32_t *buckets;
    uint32_t capacity, bucket_count;
    uint32_t used; /* slots that were ever handed out */
    uint32_t first_free, newest;
    struct allowance allowance;
    size_t total, counts[_MAX_BLOCKS], sizes[_MAX_BLOCKS];
};

/* Makes sure of a free slot. False when there is no memory. */
bool shard_reserve(struct shard *shard);

void shard_retype(struct shard *shard, struct record *record, int type);

/* Pages are scattered, but neighbours on a page get neighbouring buckets, for the cache's sake. */
static inline uint32_t *shard_bucket(const struct shard *shard, const void *user)
{
    enum { PAGE_BITS = 12, BLOCK_BITS = 5 };
    const uintptr_t address = (uintptr_t)user;
    const uint64_t scattered = hash_spread(address >> PAGE_BITS) >> 32;
    const size_t hash = (size_t)scattered + (address >> BLOCK_BITS);
    return &shard->buckets[hash & (shard->bucket_count - 1)];
}

COMPAT_HOT void shard_enter_bucket(struct shard *shard, uint32_t slot)
{
    uint32_t *bucket = shard_bucket(shard, shard->records[slot].user);
    shard->records[slot].next_in_bucket = *bucket;
    *bucket = slot;
}

/* A request that the hook has seen is numbered already, so it can arrive slightly out of order. */
COMPAT_HOT void shard_enter_list(struct shard *shard, uint32_t slot, uint64_t request)
{
    struct record *records = shard->records;
    uint32_t newer = NO_SLOT;
    uint32_t older = shard->newest;
    while (older != NO_SLOT && records[older].request > request) {
        newer = older;
        older = records[older].older;
    }
    records[slot].newer = newer;
    records[slot].older = older;
    records[older].newer = slot;
    if (newer == NO_SLOT)
        shard->newest = slot;
    else
        records[newer].older = slot;
}

COMPAT_HOT void shard_tally(struct shard *shard, const struct record *record, int sign)
{
    const int type = _BLOCK_TYPE(record->type);
    shard->counts[type] += type == _IGNORE_BLOCK ? 0 : (size_t)sign;
    shard->sizes[type] += (size_t)sign * record_counted_size(record);
}

/* Needs a free slot, which a removal leaves. Numbers the record if its request is 0. */
COMPAT_HOT void shard_add(struct shard *shard, struct record *record, enum company company)
{
    const uint32_t slot = shard->first_free;
    shard->first_free = shard->records[slot].next_in_bucket;
    if (record->request == 0)
        record->request = usage_number(&shard->allowance, company);
    record_copy(&shard->records[slot], record);
    shard_enter_bucket(shard, slot);
    shard_enter_list(shard, slot, record->request);
    shard_tally(shard, record, 1);
    shard->total += record_counted_size(record);
    live_map_set(record->user, true);
}

/* The link that leads to the block's record, or NULL. */
COMPAT_HOT uint32_t *shard_link(const struct shard *shard, const void *user)
{
    if (!shard->buckets)
        return NULL;
    for (uint32_t *link = shard_bucket(shard, user); *link != NO_SLOT;
         link = &shard->records[*link].next_in_bucket)
        if (shard->records[*link].user == user)
            return link;
    return NULL;
}

static inline struct record *shard_find(const struct shard *shard, const void *user)
{
    const uint32_t *link = shard_link(shard, user);
    return link ? &shard->records[*link] : NULL;
}

/* The record is the one that the link leads to, or a copy that the caller has at hand. */
COMPAT_HOT void shard_remove(struct shard *shard, uint32_t *link, const struct record *record)
{
    live_map_set(record->user, false);
    shard_tally(shard, record, -1);

    const uint32_t slot = *link;
    struct record *stored = &shard->records[slot];
    *link = stored->next_in_bucket;
    shard->records[stored->older].newer = stored->newer;
    shard->records[stored->newer].older = stored->older;
    if (shard->newest == slot)
        shard->newest = stored->older;
    stored->request = 0;
    stored->next_in_bucket = shard->first_free;
    shard->first_free = slot;
}

#endif
