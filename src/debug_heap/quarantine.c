/* A ring for each shard, guarded by the shard's lock. */
#include <config.h>

#include "debug_heap/quarantine.h"

static struct ring {
    _Alignas(CACHE_LINE) size_t turn;
    struct freed entries[QUARANTINE_LENGTH];
} rings[SHARD_COUNT];

struct freed *quarantine_next(size_t number)
{
    return &rings[number].entries[++rings[number].turn % QUARANTINE_LENGTH];
}

bool quarantine_find(const void *user, struct freed *found)
{
    const size_t number = shard_number(user);
    const struct ring *ring = &rings[number];
    bool present = false;
    shard_lock(number);
    for (size_t age = 0; age < QUARANTINE_LENGTH && !present; age++) {
        *found = ring->entries[(ring->turn - age) % QUARANTINE_LENGTH];
        present = found->record.user == user;
    }
    shard_unlock(number);
    return present;
}
