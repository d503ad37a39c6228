/* Spans of one block. These take LOCK_SPANS themselves, unless they say otherwise. */
#ifndef DEBUG_HEAP_LONE_H
#define DEBUG_HEAP_LONE_H

#include "debug/heap/span.h"

/* Whether blocks are in memory from a checker's malloc. Set when the heap starts. */
extern bool lone_borrowing;

/* A span whose slot starts with the front guard of such a block, and has spare bytes for it to
   grow into. Or NULL. The block is zeroed if the request asks. */
struct span *lone_begin(const struct request *request, size_t spare);

/* Ends the span of a freed block. Keeps errno. */
void lone_end(struct span *span);

/* Notes the size of the span's block. The caller holds LOCK_SPANS. */
void lone_set_size(struct span *span, size_t size);

/* The latest block that was freed at this address, if its span ended not long ago. */
bool lone_find_ended(const void *user, struct record *record);

#endif
