/* The search for a block among those freed recently. */
#include <config.h>

#include "debug/heap/quarantine.h"

struct quarantine quarantines[SHARD_COUNT];

bool quarantine_find(const void *user, struct freed *found)
{
    const size_t number = shard_of(user);
    const struct quarantine *quarantine = &quarantines[number];
    bool present = false;
    shard_lock(number);
    for (size_t age = 0; age < QUARANTINE_LENGTH && !present; age++) {
        *found = quarantine->ring[(quarantine->turn - age) % QUARANTINE_LENGTH];
        present = found->record.user == user;
    }
    shard_unlock(number);
    return present;
}
