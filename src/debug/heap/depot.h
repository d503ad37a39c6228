/* The free slots that no thread has, which threads take and give in batches. Both keep errno. */
#ifndef DEBUG_HEAP_DEPOT_H
#define DEBUG_HEAP_DEPOT_H

#include "debug/heap/entry.h"

/* Returns how many it found, which is 0 only when there is no memory. The lowest comes last. */
size_t depot_take(unsigned size_class, struct slot *slots, size_t wanted);

void depot_give(unsigned size_class, const struct slot *slots, size_t count);

#endif
