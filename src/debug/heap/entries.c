/* _heapwalk, which keeps its position in the caller's entry and goes span by span. */
#include <config.h>

#include "debug/heap/debug_heap.h"

#include "debug/heap/lookup.h"
#include "debug/locks/lock.h"

static bool find_from(const struct span *span, size_t index, struct record *record)
{
    for (; span; span = span->older, index = 0)
        for (; index < span->slots_touched; index++) {
            span_read(span, index, record);
            if (record->status == STATUS_LIVE)
                return true;
        }
    return false;
}

int heap_next_entry(_HEAPINFO *entry)
{
    const void *previous = entry->_pentry;
    struct found from = {0};
    if (previous && !(lookup(previous, &from) && from.record.status == STATUS_LIVE)) {
        errno = ENOSYS;
        return _HEAPBADPTR;
    }
    struct record record;
    lock_take(LOCK_SPANS);
    const bool found = previous ? find_from(from.span, from.index + 1, &record)
                                : find_from(span_newest(), 0, &record);
    lock_drop(LOCK_SPANS);
    if (!found)
        return previous ? _HEAPEND : _HEAPEMPTY;
    *entry = (_HEAPINFO){(void *)record.user, record.size,
                         record.type == _FREE_BLOCK ? _FREEENTRY : _USEDENTRY};
    return _HEAPOK;
}
