/* From a pointer to its block. These read the ledger only, so any pointer is safe. The caller holds
   none of the heap's locks. */
#ifndef DEBUG_HEAP_LOOKUP_H
#define DEBUG_HEAP_LOOKUP_H

#include "debug/heap/map.h"

struct found {
    struct span *span;
    size_t index;
    struct slot slot;
    uint64_t tag; /* as it was read */
    struct record record;
};

/* The block, live or freed, in the span's slot for this address. The span may be NULL. */
COMPAT_HOT bool lookup_in(struct span *span, uintptr_t address, struct found *found)
{
    if (!span)
        return false;
    found->span = span;
    found->index = span_index(span, address);
    if (found->index >= span->slot_count)
        return false;
    found->slot = span_slot(span, found->index);
    found->tag = slot_read(found->slot, span->high_size, &found->record);
    return found->record.status != STATUS_UNUSED;
}

struct span *lookup_borrowed(const void *user);

/* The block, live or freed, that starts here. */
COMPAT_HOT bool lookup(const void *user, struct found *found)
{
    struct span *span = map_span((uintptr_t)user);
    return lookup_in(span ? span : lookup_borrowed(user), (uintptr_t)user, found) &&
           found->record.user == user;
}

/* The same, but not one that has been freed, unless delayed free keeps it. */
bool lookup_live(const void *user, struct record *record);

/* The live block that has the address in its bytes, guards or padding. */
bool lookup_around(const void *address, struct record *record);

#endif
