/* The most recently freed blocks of each shard. Their records let a second free be told from a
   wild pointer. Small ones also keep their memory for a while, so that the address is not reused
   at once and a write through a stale pointer can be seen. */
#ifndef DEBUG_HEAP_QUARANTINE_H
#define DEBUG_HEAP_QUARANTINE_H

#include "debug_heap/index.h"

enum { QUARANTINE_LENGTH = 256, QUARANTINE_MAX_SPAN = 1024 };

struct freed {
    struct record record; /* its user is NULL in an entry that was never used */
    const void *freed_by;
    bool holds_memory;
};

/* The entry for the next block, which still describes the oldest. The shard is locked. */
struct freed *quarantine_next(size_t number);

/* The latest block that was freed at this address. Takes the lock itself. */
bool quarantine_find(const void *user, struct freed *found);

#endif
