/* Merges the shards' lists, remembering each one's next candidate. */
#include <config.h>

#include "debug/heap/walk.h"

/* The first wanted record from the slot on whose request is below the ceiling. */
static struct candidate seek(const struct walk *walk, const struct shard *shard, uint32_t slot,
                             uint64_t ceiling)
{
    while (slot != NO_SLOT && shard->records[slot].request > walk->floor) {
        const struct record *record = &shard->records[slot];
        if (record->request < ceiling && walk->wanted(record))
            return (struct candidate){record->request, slot};
        slot = record->older;
    }
    return (struct candidate){0, NO_SLOT};
}

bool walk_start(struct walk *walk, walk_filter wanted, uint64_t floor)
{
    walk->wanted = wanted;
    walk->floor = floor;
    bool any = false;
    for (size_t number = 0; number < SHARD_COUNT; number++) {
        const struct shard *shard = shard_lock(number);
        walk->next[number] = seek(walk, shard, shard->newest, UINT64_MAX);
        shard_unlock(number);
        any |= walk->next[number].request != 0;
    }
    return any;
}

/* The block's owner may be writing to it. Any mix of old and new bytes will do. */
__attribute__((no_sanitize_thread)) static void
glimpse(unsigned char *copy, const volatile unsigned char *bytes, size_t size)
{
    for (size_t i = 0; i < size && i < SIGHTING_BYTES; i++)
        copy[i] = bytes[i];
}

/* Takes the shard's candidate, unless it has been freed meanwhile, and finds the next. */
static bool step(struct walk *walk, size_t number, struct sighting *sighting)
{
    const struct candidate candidate = walk->next[number];
    const struct shard *shard = shard_lock(number);
    const struct record *record = &shard->records[candidate.slot];
    const bool present = record->request == candidate.request;
    const bool seen = present && walk->wanted(record);
    if (seen) {
        sighting->record = *record;
        sighting->damage = record_damage(record);
        glimpse(sighting->bytes, record->user, record->size);
    }
    walk->next[number] =
        seek(walk, shard, present ? record->older : shard->newest, candidate.request);
    shard_unlock(number);
    return seen;
}

bool walk_next(struct walk *walk, struct sighting *sighting)
{
    for (;;) {
        size_t newest = 0;
        for (size_t number = 1; number < SHARD_COUNT; number++)
            if (walk->next[number].request > walk->next[newest].request)
                newest = number;
        if (walk->next[newest].request == 0)
            return false;
        if (step(walk, newest, sighting))
            return true;
    }
}

int walk_entries(_HEAPINFO *entry)
{
    const void *previous = entry->_pentry;
    int status = previous ? _HEAPEND : _HEAPEMPTY;
    for (size_t number = previous ? shard_of(previous) : 0;
         number < SHARD_COUNT && (status == _HEAPEND || status == _HEAPEMPTY); number++) {
        const struct shard *shard = shard_lock(number);
        const struct record *record = previous ? shard_find(shard, previous) : NULL;
        const uint32_t slot = record ? record->older : shard->newest;
        if (previous && !record) {
            errno = ENOSYS;
            status = _HEAPBADPTR;
        } else if (slot != NO_SLOT) {
            record = &shard->records[slot];
            *entry = (_HEAPINFO){(void *)record->user, record->size,
                                 record->type == _FREE_BLOCK ? _FREEENTRY : _USEDENTRY};
            status = _HEAPOK;
        }
        shard_unlock(number);
        previous = NULL;
    }
    return status;
}
