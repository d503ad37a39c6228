/* The look-ups that are not on the path of every request. */
#include <config.h>

#include "debug/heap/lookup.h"

#include "debug/heap/borrowed.h"
#include "debug/locks/lock.h"

struct span *lookup_borrowed(const void *user)
{
    lock_take(LOCK_SPANS);
    struct span *span = borrowed_find((uintptr_t)user);
    lock_drop(LOCK_SPANS);
    return span;
}

bool lookup_live(const void *user, struct record *record)
{
    struct found found;
    if (!lookup(user, &found) || found.record.status != STATUS_LIVE)
        return false;
    *record = found.record;
    return true;
}

static bool holds(struct span *span, uintptr_t probe, uintptr_t address, struct record *record)
{
    struct found found;
    if (!lookup_in(span, probe, &found) || found.record.status != STATUS_LIVE)
        return false;
    *record = found.record;
    return address >= (uintptr_t)found.slot.base &&
           address < (uintptr_t)record->user + record->size + BACK_GUARD;
}

/* The first half of a front guard counts as the slot before, if there is a block there. */
bool lookup_around(const void *pointer, struct record *record)
{
    const uintptr_t address = (uintptr_t)pointer;
    lock_take(LOCK_SPANS);
    struct span *span = map_span(address);
    if (!span)
        span = borrowed_find_around(address);
    const bool held =
        holds(span, address, address, record) || holds(span, address + BACK_GUARD, address, record);
    lock_drop(LOCK_SPANS);
    return held;
}
