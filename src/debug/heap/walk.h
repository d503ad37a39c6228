/* Visits blocks from the newest to the oldest. A walk holds no lock and no memory between steps,
   so the caller may allocate, free, or never come back. Newer blocks do not join it. */
#ifndef DEBUG_HEAP_WALK_H
#define DEBUG_HEAP_WALK_H

#include "debug/heap/index.h"

enum { SIGHTING_BYTES = 16 };

/* A copy, because another thread may free the block as soon as it has been seen. */
struct sighting {
    struct record record;
    enum damage damage;
    unsigned char bytes[SIGHTING_BYTES]; /* the start of the block */
};

/* Runs under the shard's lock. */
typedef bool (*walk_filter)(const struct record *record);

struct walk {
    walk_filter wanted;
    uint64_t floor; /* only later requests are visited */
    struct candidate {
        uint64_t request; /* 0 when the shard has no more */
        uint32_t slot;
    } next[SHARD_COUNT];
};

/* Returns whether there is anything to visit. */
bool walk_start(struct walk *walk, walk_filter wanted, uint64_t floor);
bool walk_next(struct walk *walk, struct sighting *sighting);

/* _heapwalk, which keeps its position in the entry and goes shard by shard. */
int walk_entries(_HEAPINFO *entry);

#endif
