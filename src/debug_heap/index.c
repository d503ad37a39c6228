/* In each shard: an array of records, a chained hash table over it, and a list by age. */
#include <config.h>

#include "debug_heap/index.h"

enum { FIRST_CAPACITY = 1024, RECORDS_PER_BUCKET = 2 };

struct shard index_shards[SHARD_COUNT];

/* Pages are scattered, but neighbours on a page get neighbouring buckets, for the cache's sake. */
static uint32_t *bucket_of(const struct shard *shard, const void *user)
{
    enum { PAGE_BITS = 12, BLOCK_BITS = 5 };
    const uintptr_t address = (uintptr_t)user;
    const size_t hash = intern_mix(0, address >> PAGE_BITS) + (address >> BLOCK_BITS);
    return &shard->buckets[hash & (shard->bucket_count - 1)];
}

static void enter_bucket(struct shard *shard, uint32_t slot)
{
    uint32_t *bucket = bucket_of(shard, shard->records[slot].user);
    shard->records[slot].next_in_bucket = *bucket;
    *bucket = slot;
}

/* If this fails, the chains just get longer. */
static void grow_buckets(struct shard *shard)
{
    const uint32_t count = shard->buckets ? 2 * shard->bucket_count : FIRST_CAPACITY;
    uint32_t *buckets = compat_pages(count * sizeof *buckets);
    if (!buckets)
        return;
    compat_pages_release(shard->buckets, shard->bucket_count * sizeof *buckets);
    shard->buckets = buckets;
    shard->bucket_count = count;
    for (uint32_t slot = 1; slot <= shard->used; slot++)
        if (shard->records[slot].request != 0)
            enter_bucket(shard, slot);
}

static bool grow_records(struct shard *shard)
{
    uint32_t capacity;
    size_t size;
    if (ckd_add(&capacity, shard->capacity, shard->capacity / 2 + FIRST_CAPACITY) ||
        ckd_mul(&size, capacity, sizeof(struct record)))
        return false;
    struct record *records =
        compat_pages_grow(shard->records, shard->capacity * sizeof *records, size);
    if (!records)
        return false;
    shard->records = records;
    shard->capacity = capacity;
    return true;
}

static uint32_t take_slot(struct shard *shard)
{
    const uint32_t slot = shard->first_free;
    if (slot != NO_SLOT) {
        shard->first_free = shard->records[slot].next_in_bucket;
        return slot;
    }
    if (shard->count / RECORDS_PER_BUCKET >= shard->bucket_count)
        grow_buckets(shard);
    if (!shard->buckets || (shard->used + 1 >= shard->capacity && !grow_records(shard)))
        return NO_SLOT;
    return ++shard->used;
}

/* A request is numbered before it is served, so threads can arrive slightly out of order. Slot 0
   takes the writes meant for a missing neighbour. */
static void enter_list(struct shard *shard, uint32_t slot)
{
    struct record *records = shard->records;
    uint32_t newer = NO_SLOT;
    uint32_t older = shard->newest;
    while (older != NO_SLOT && records[older].request > records[slot].request) {
        newer = older;
        older = records[older].older;
    }
    records[slot].newer = newer;
    records[slot].older = older;
    records[older].newer = slot;
    records[newer].older = slot;
    if (newer == NO_SLOT)
        shard->newest = slot;
}

/* As on Windows, blocks allocated while tracking is off are in no count. */
static void tally(struct shard *shard, const struct record *record, int sign)
{
    const int type = _BLOCK_TYPE(record->type);
    if (type == _IGNORE_BLOCK)
        return;
    shard->counts[type] += (size_t)sign;
    shard->sizes[type] += (size_t)sign * record->size;
}

bool shard_add(struct shard *shard, const struct record *record)
{
    const uint32_t slot = take_slot(shard);
    if (slot == NO_SLOT)
        return false;
    shard->records[slot] = *record;
    shard->count++;
    enter_bucket(shard, slot);
    enter_list(shard, slot);
    tally(shard, record, 1);
    if (_BLOCK_TYPE(record->type) != _IGNORE_BLOCK)
        shard->total += record->size;
    return true;
}

struct record *shard_find(const struct shard *shard, const void *user)
{
    uint32_t slot = shard->buckets ? *bucket_of(shard, user) : NO_SLOT;
    while (slot != NO_SLOT && shard->records[slot].user != user)
        slot = shard->records[slot].next_in_bucket;
    return slot != NO_SLOT ? &shard->records[slot] : NULL;
}

void shard_remove(struct shard *shard, struct record *record)
{
    struct record *records = shard->records;
    uint32_t *link = bucket_of(shard, record->user);
    while (&records[*link] != record)
        link = &records[*link].next_in_bucket;
    const uint32_t slot = *link;
    *link = record->next_in_bucket;

    records[record->older].newer = record->newer;
    records[record->newer].older = record->older;
    if (shard->newest == slot)
        shard->newest = record->older;

    tally(shard, record, -1);
    record->request = 0;
    record->next_in_bucket = shard->first_free;
    shard->first_free = slot;
    shard->count--;
}

void shard_retype(struct shard *shard, struct record *record, int type)
{
    tally(shard, record, -1);
    record->type = type;
    tally(shard, record, 1);
}

bool index_find(const void *user, struct record *found)
{
    const size_t number = shard_number(user);
    const struct record *record = shard_find(shard_lock(number), user);
    if (record)
        *found = *record;
    shard_unlock(number);
    return record != NULL;
}

bool index_find_around(const void *address, struct record *found)
{
    bool holds = false;
    for (size_t number = 0; number < SHARD_COUNT && !holds; number++) {
        const struct shard *shard = shard_lock(number);
        for (uint32_t slot = shard->newest; slot != NO_SLOT && !holds; slot = found->older) {
            *found = shard->records[slot];
            holds = (uintptr_t)address - (uintptr_t)record_base(found) <
                    found->lead + found->size + BACK_GUARD;
        }
        shard_unlock(number);
    }
    return holds;
}

void index_count(_CrtMemState *state)
{
    for (size_t number = 0; number < SHARD_COUNT; number++) {
        const struct shard *shard = shard_lock(number);
        for (int type = 0; type < _MAX_BLOCKS; type++) {
            state->lCounts[type] += shard->counts[type];
            state->lSizes[type] += shard->sizes[type];
        }
        state->lTotalCount += shard->total;
    }
    for (size_t number = 0; number < SHARD_COUNT; number++)
        shard_unlock(number);
}
