/* The memory of the spans that have a class. It is cut from larger mappings, because a process may
   have only so many. The caller holds LOCK_SPANS. */
#ifndef DEBUG_HEAP_CHUNK_H
#define DEBUG_HEAP_CHUNK_H

#include "debug/heap/span.h"

/* Gives the span this many zeroed granules, fewer than 64. False when there is no memory. */
bool chunk_supply(struct span *span, unsigned granules);

/* Gives the span's memory back to the system. */
void chunk_reclaim(const struct span *span);

#endif
