/* Makes a block of an admitted record: the one path of allocation, which realloc shares. */
#ifndef DEBUG_HEAP_CREATE_H
#define DEBUG_HEAP_CREATE_H

#include "debug/heap/check.h"
#include "debug/heap/guard.h"
#include "debug/heap/lone.h"
#include "debug/heap/worker.h"
#include "runtime/aligned/placement.h"

/* A smaller block is filled even when its memory is known to be zero. */
enum { SMALLEST_LEFT_ZERO = 4096 };

/* Numbers and counts a new block. It takes the old one's place in the high-water mark. */
COMPAT_HOT void create_account(struct worker *worker, struct record *record,
                               const struct record *old, const struct record *removed)
{
    if (record->request == 0)
        record->request = usage_number(&worker->allowance);
    const size_t size = record_counted_size(record);
    balance_change(&worker->balance, record, removed, size);
    usage_change(&worker->allowance, size, old ? record_counted_size(old) : 0);
}

/* Finds and counts the slot of a block that has spare bytes to grow into. */
COMPAT_HOT bool create_slot(struct slot *slot, struct record *record, const struct request *request,
                            const struct record *old, size_t spare)
{
    const struct shape *shape = &request->shape;
    const bool may_fit = shape->size < LARGEST_SLOT && shape->alignment <= MAX_LEAD / 2;
    const size_t bytes = may_fit ? placement_span(shape, SLOT_ALIGNMENT, FRONT_GUARD, spare) : 0;
    const bool is_lone = bytes - 1 >= LARGEST_SLOT || lone_borrowing;
    if (is_lone) {
        const struct span *span = lone_begin(request, spare);
        if (!span)
            return false;
        *slot = span_slot(span, 0);
    }
    struct worker *worker = worker_enter();
    const bool found = is_lone || stock_take(&worker->stock, class_for(bytes), slot);
    if (found)
        create_account(worker, record, old, NULL);
    worker_leave(worker);
    return found;
}

/* Copies the old block, if there is one. Other threads see the new block only when it is whole. */
COMPAT_HOT bool create(struct record *record, const struct request *request,
                       const struct record *old, size_t spare)
{
    struct slot slot;
    if (!create_slot(&slot, record, request, old, spare))
        return false;
    if (settings_strict)
        check_before_reuse(slot, request->origin);

    unsigned char *user = slot.base + placement_lead(slot.base, &request->shape, FRONT_GUARD);
    const size_t kept = !old ? 0 : old->size < record->size ? old->size : record->size;
    const bool left_zero = request->zeroed && record->size >= SMALLEST_LEFT_ZERO &&
                           tag_status(entry_tag(slot.entry)) == STATUS_UNUSED;
    guard_write(user, record->size, lone_borrowing);
    if (old)
        memcpy(user, old->user, kept);
    if (!left_zero)
        memset(user + kept, request->zeroed ? 0 : FILL_NEW, record->size - kept);
    COMPAT_KEEP_VISIBLE(user);
    record->user = user;
    slot_write(slot, record);
    return true;
}

#endif
