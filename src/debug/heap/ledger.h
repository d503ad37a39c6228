/* Memory for the heap's own bookkeeping. It lies between inaccessible pages, where no overrun of a
   block can reach it, and its addresses stay valid for good. */
#ifndef DEBUG_HEAP_LEDGER_H
#define DEBUG_HEAP_LEDGER_H

#include <stddef.h>

/* Zeroed memory of up to 256 KiB, or NULL. The caller holds LOCK_SPANS. */
void *ledger_allocate(size_t size);

/* Zeroes what was allocated with this size. All but a small piece goes back to the system. */
void ledger_clear(void *memory, size_t size);

#endif
