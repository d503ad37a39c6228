/* The debug heap's operations. The caller holds no lock. Each looks a pointer up before it touches
   what the pointer points to, reports one that is not a live block, and sets errno on failure. */
#ifndef DEBUG_HEAP_DEBUG_HEAP_H
#define DEBUG_HEAP_DEBUG_HEAP_H

#include "runtime/bridge/runtime.h"

/* allocate.c */

void *heap_allocate(const struct request *request);

/* resize.c */

/* The new size is not 0. When they fail, the block is untouched. */
void *heap_resize(void *user, const struct request *request);
void *heap_expand(void *user, const struct request *request);

/* SIZE_MAX on failure. */
size_t heap_measure(void *user, enum family family);

/* free.c */

/* Keeps errno unless it reports the pointer. A known type in the origin must be the block's. */
void heap_release(void *user, enum family family, const struct origin *origin);

/* Frees the old block of a resize, of which the hook and the high-water mark know already. */
void heap_retire_moved(void *user, const struct request *request, uint32_t site);

/* For a sized delete under the strict option: reports a block that has another size. */
void heap_check_size(void *user, size_t size, enum family family, const struct origin *origin);

/* Whether the pointer, which is not one of our blocks, is an aligned block that the release library
   made before it knew of us. Fills in its header if so. */
struct header;
bool heap_is_release_block(const void *user, enum family family, struct header *header);

/* entries.c */

/* _heapwalk. */
int heap_next_entry(_HEAPINFO *entry);

/* relabel.c: these ignore a pointer that is not a live block, and keep errno. */

/* The runtime has handed a block to its caller. If that is the program, it becomes its block. */
void heap_hand_over(void *user, const struct origin *origin);

/* Gives the block the origin's type, file and line. One that only becomes the runtime's keeps its
   site. */
void heap_relabel(void *user, const struct origin *origin);

#endif
