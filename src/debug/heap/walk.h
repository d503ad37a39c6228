/* Visits blocks from the newest to the oldest. A walk holds no lock between steps, so the caller
   may allocate, free, or never come back. Newer blocks do not join it. */
#ifndef DEBUG_HEAP_WALK_H
#define DEBUG_HEAP_WALK_H

#include "debug/heap/record.h"

enum { SIGHTING_BYTES = 16, WALK_AT_HAND = 32 };

/* A copy, because another thread may free the block as soon as it has been seen. */
struct sighting {
    struct record record;
    enum damage damage;
    unsigned char bytes[SIGHTING_BYTES]; /* the start of the block */
};

/* Runs under the heap's lock. */
typedef bool (*walk_filter)(const struct record *record);

struct walk {
    walk_filter wanted; /* NULL for the damaged blocks */
    bool freed_too;
    uint64_t floor, ceiling; /* only the requests between them are still to be collected */
    bool left_some;          /* for want of memory; a later pass collects them */
    size_t count, visited, capacity;
    struct candidate {
        uint64_t tag; /* which sorts by request */
        const struct span *span;
        size_t index;
    } * candidates, at_hand[WALK_AT_HAND];
};

/* Releases the memory of a long walk. The last step does so too. */
void walk_end(struct walk *walk);

/* Declares a walk that is ended even if a hook throws. Only longjmp loses its memory. */
#define WALK(name) struct walk name COMPAT_CLEANUP(walk_end) = {0}

/* Over the live blocks that are wanted and later than the floor. Returns whether there are any. */
bool walk_start(struct walk *walk, walk_filter wanted, uint64_t floor);

/* Over the damaged blocks: the live ones, and perhaps those whose slots wait for reuse. */
void walk_start_damaged(struct walk *walk, bool freed_too);

bool walk_next(struct walk *walk, struct sighting *sighting);

#endif
