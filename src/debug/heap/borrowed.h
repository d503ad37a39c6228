/* Finds the spans that are in another allocator's memory, which the map cannot hold. The caller
   holds LOCK_SPANS. */
#ifndef DEBUG_HEAP_BORROWED_H
#define DEBUG_HEAP_BORROWED_H

#include "debug/heap/span.h"

/* Makes room for one more. False when there is no memory. */
bool borrowed_reserve(void);

void borrowed_add(struct span *span);
void borrowed_remove(const struct span *span);

/* The span whose block starts here, or NULL. */
struct span *borrowed_find(uintptr_t user);

/* The span that holds the address, or NULL. It searches them all, and is for a diagnosis. */
struct span *borrowed_find_around(uintptr_t address);

#endif
