/* Where empty spans of a class come from and go to. These take LOCK_SPANS. */
#ifndef DEBUG_HEAP_RESERVE_H
#define DEBUG_HEAP_RESERVE_H

#include "debug/heap/span.h"

/* A span whose slots are all free, or NULL. */
struct span *reserve_take(unsigned size_class);
void reserve_give(struct span *span);

#endif
