/* A thread's few spare pieces of memory for page-aligned blocks.

   These blocks are large enough that freeing one often makes the allocator return its pages to the
   system, only to fault them in again for the next. Sizes are not rounded: a piece serves any
   request that fits it closely. */
#ifndef RUNTIME_ALIGNED_SHELF_H
#define RUNTIME_ALIGNED_SHELF_H

#include "compat.h"

enum {
    SHELF_ALIGNMENT = 4096,
    SHELF_PIECES = 16,
    SHELF_LARGEST = 128 * 1024,
    SHELF_BYTES = 512 * 1024,
};

/* The oldest piece comes first. All zeros is an empty shelf. */
struct shelf {
    size_t count, bytes;
    struct piece {
        void *memory;
        size_t size;
    } pieces[SHELF_PIECES];
};

/* Memory of at least this size and at most a quarter more, or NULL. */
void *shelf_take(struct shelf *shelf, size_t span);

/* Keeps or frees memory from the allocator, and may free older pieces. Keeps errno. */
void shelf_put(struct shelf *shelf, void *memory);

void shelf_drain(struct shelf *shelf);

#endif
