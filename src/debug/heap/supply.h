/* Gets a record its memory and its guards, and only then enters it in the index, where other
   threads can check it.

   The block has `spare` bytes of room to grow, and takes over `replaced` bytes in the high-water
   mark. The caller holds no lock. */
#ifndef DEBUG_HEAP_SUPPLY_H
#define DEBUG_HEAP_SUPPLY_H

#include "debug/heap/quarantine.h"
#include "debug/heap/startup.h"

/* calloc leaves a large block's pages untouched. */
static inline bool supply_comes_zeroed(const struct request *request)
{
    enum { SMALLEST = 4096 };
    return request->zeroed && request->shape.size >= SMALLEST;
}

/* 0 if it is too large. */
COMPAT_HOT size_t supply_span(const struct request *request, size_t spare)
{
    return placement_span(&request->shape, COMPAT_MALLOC_ALIGNMENT, FRONT_GUARD,
                          BACK_GUARD + spare);
}

COMPAT_HOT void supply_guards(struct record *record, const struct request *request,
                              unsigned char *base, size_t shelf)
{
    const size_t lead = placement_lead(base, &request->shape, FRONT_GUARD);
    record_set_memory(record, base + lead, lead, shelf);
    memset(record->user - FRONT_GUARD, FILL_GUARD, FRONT_GUARD);
    memset(record->user + record->size, FILL_GUARD, BACK_GUARD);
}

/* Does it all under one lock. False if the shard that this thread used last has no such memory,
   or no free slot. */
COMPAT_HOT bool supply_from_shelf(struct record *record, const struct request *request,
                                  size_t replaced, size_t spare, enum company company)
{
    const size_t shelf = shelf_for(supply_span(request, spare));
    if (shelf == NO_SHELF)
        return false;
    const size_t number = index_recent_shard;
    struct shard *shard = company == ALONE ? &index_shards[number] : shard_lock(number);
    unsigned char *base = shard->first_free != NO_SLOT ? quarantine_reuse(number, shelf) : NULL;
    if (base) {
        supply_guards(record, request, base, shelf);
        shard_add(shard, record, company);
        usage_change(&shard->allowance, record_counted_size(record), replaced, company);
    }
    if (company != ALONE)
        shard_unlock(number);
    return base != NULL;
}

/* False when there is no memory. Otherwise supply_enter must follow. */
COMPAT_HOT bool supply_from_allocator(struct record *record, const struct request *request,
                                      size_t spare)
{
    size_t span = supply_span(request, spare);
    if (span == 0)
        return false;
    /* Beside another checker nothing is held back, so that the checker sees a use after free. */
    const size_t shelf = heap_state == HEAP_OWNS_MALLOC ? shelf_for(span) : NO_SHELF;
    if (shelf != NO_SHELF)
        span = shelf_size(shelf);
    unsigned char *base = supply_comes_zeroed(request) ? backing_allocator.calloc(1, span)
                                                       : backing_allocator.malloc(span);
    if (!base)
        return false;
    const bool in_one_region = region_number(base) == region_number(base + span);
    supply_guards(record, request, base, in_one_region ? shelf : NO_SHELF);
    return true;
}

/* False, with the block's memory freed, when the index cannot grow. */
COMPAT_HOT bool supply_enter(struct record *record, size_t replaced)
{
    const size_t number = shard_number(record->user);
    struct shard *shard = shard_lock(number);
    const bool added = shard_reserve(shard);
    if (added) {
        live_map_cover(record->user);
        shard_add(shard, record, MAYBE_THREADS);
        usage_change(&shard->allowance, record_counted_size(record), replaced, MAYBE_THREADS);
    }
    shard_unlock(number);
    if (!added)
        backing_allocator.free(record_base(record));
    return added;
}

#endif
