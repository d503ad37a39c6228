/* A static pool that serves malloc while the library itself calls something that allocates: the
   loader at start-up, and the demangler in a report. It works before the heap exists and when the
   heap is exhausted or damaged, and it uses no request numbers. One thread uses it at a time. */
#ifndef DEBUG_POOLS_SCRATCH_H
#define DEBUG_POOLS_SCRATCH_H

#include "compat.h"

enum { SCRATCH_SIZE = 64 * 1024 };

extern unsigned char scratch_pool[SCRATCH_SIZE];

/* Whether this thread's malloc goes to the pool. */
extern COMPAT_THREAD_LOCAL bool scratch_active;

/* The caller of the most recent allocation. */
extern const void *scratch_last_caller;

void scratch_begin(void);

/* What was allocated since scratch_begin stays valid for good, or is all released. */
enum scratch_fate { SCRATCH_KEEP, SCRATCH_RELEASE };
void scratch_end(enum scratch_fate fate);

/* Zeroed memory with malloc's alignment, or NULL. Freeing it does nothing. */
void *scratch_allocate(size_t size, const void *caller);
size_t scratch_size(const void *block);

static inline bool scratch_owns(const void *block)
{
    return (uintptr_t)block - (uintptr_t)scratch_pool < SCRATCH_SIZE;
}

#endif
