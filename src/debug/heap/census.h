/* The live blocks as a scan sees them: each has a small number, and any address leads to the block
   around it.

   Between census_open and census_close the caller holds the heap's lock, and must neither allocate
   nor free. Spans then stay as they are, but other threads can still allocate and free from their
   own slots until they are stopped. A thread that is stopped inside malloc or free has the block's
   address in a register or on its stack for as long as the block counts as live. */
#ifndef DEBUG_HEAP_CENSUS_H
#define DEBUG_HEAP_CENSUS_H

#include "debug/heap/record.h"

struct census_block {
    size_t number; /* below what census_open returned */
    struct record record;
    struct entry *entry;
};

/* Every block so far has a request number at or below this, and every later one above it. Takes no
   lock. */
uint64_t census_position(void);

/* Returns a bound on the numbers, which is near the number of live blocks. */
size_t census_open(void);
void census_close(void);

/* Visits every live block, of any type but _FREE_BLOCK. */
typedef void (*census_visitor)(const struct census_block *block, void *context);
void census_each(census_visitor visit, void *context);

/* The live block that holds the address. An empty block holds its own. */
bool census_find(uintptr_t address, struct census_block *block);

/* From now on the block's freed_site is REPORTED_LOST, until it is freed or resized. */
void census_note_reported(const struct census_block *block);

/* Memory is the heap's, or is not, in aligned steps of this size. */
enum { CENSUS_STEP = 64 * 1024 };

/* Whether the address is in the heap's own memory, blocks or records, which is no root. */
bool census_owns(uintptr_t address);

#endif
