/* Starts the debug heap at its first use, which can come before any constructor has run. */
#ifndef DEBUG_HEAP_STARTUP_H
#define DEBUG_HEAP_STARTUP_H

#include "compat.h"

#include <stdatomic.h>

enum heap_state {
    HEAP_UNSTARTED,
    HEAP_STARTING,
    HEAP_OWNS_MALLOC,
    HEAP_BESIDE_MALLOC, /* another allocator answers to malloc; only aligned blocks are tracked */
};

extern _Atomic enum heap_state heap_state;

/* Valid once the heap has started: the allocator that our malloc hides, and the one for
   memory that is not tracked. They differ when the heap does not own malloc. */
extern struct compat_allocator hidden_allocator, backing_allocator;

bool heap_start(void);

static inline bool heap_owns_malloc(void)
{
    return heap_state == HEAP_OWNS_MALLOC || heap_start();
}

#endif
