/* The growth of a shard's tables, and the questions that span shards. */
#include <config.h>

#include "debug/heap/index.h"

enum { FIRST_CAPACITY = 1024 };

struct shard index_shards[SHARD_COUNT];
COMPAT_THREAD_LOCAL size_t index_recent_shard;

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
            shard_enter_bucket(shard, slot);
}

static bool grow_records(struct shard *shard)
{
    const size_t record_size = sizeof(struct record);
    uint32_t capacity;
    size_t size;
    if (ckd_add(&capacity, shard->capacity, shard->capacity / 2 + FIRST_CAPACITY) ||
        ckd_mul(&size, capacity, record_size))
        return false;
    struct record *records = compat_pages_grow(shard->records, shard->capacity * record_size, size);
    if (!records)
        return false;
    shard->records = records;
    shard->capacity = capacity;
    return true;
}

bool shard_reserve(struct shard *shard)
{
    if (shard->first_free != NO_SLOT)
        return true;
    /* A sparser table would be quicker. This one costs 12 bytes for each block at worst. */
    if (shard->used >= shard->bucket_count / 3 * 2)
        grow_buckets(shard);
    if (!shard->buckets || (shard->used + 1 >= shard->capacity && !grow_records(shard)))
        return false;
    shard->first_free = ++shard->used;
    shard->records[shard->first_free].next_in_bucket = NO_SLOT;
    return true;
}

void shard_retype(struct shard *shard, struct record *record, int type)
{
    shard_tally(shard, record, -1);
    record->type = type;
    live_map_set(record->user, type != _FREE_BLOCK);
    shard_tally(shard, record, 1);
}

bool index_find(const void *user, struct record *found)
{
    const size_t number = shard_of(user);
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
                    record_lead(found) + found->size + BACK_GUARD;
        }
        shard_unlock(number);
    }
    return holds;
}

void index_count(_CrtMemState *state)
{
    for (size_t number = 0; number < SHARD_COUNT; number++) {
        struct shard *shard = shard_lock(number);
        for (int type = 0; type < _MAX_BLOCKS; type++) {
            state->lCounts[type] += shard->counts[type];
            state->lSizes[type] += shard->sizes[type];
        }
        state->lTotalCount += shard->total;
        usage_settle(&shard->allowance);
    }
    state->lHighWaterCount = heap_usage.high_water;
    state->msvccompat_position = heap_usage.last_request;
    for (size_t number = 0; number < SHARD_COUNT; number++)
        shard_unlock(number);
}
