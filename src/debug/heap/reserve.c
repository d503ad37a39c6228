/* The latest empty spans are kept whole, so that a program whose heap swells and shrinks does not
   pay for fresh pages each time. The rest go back to the system. */
#include <config.h>

#include "debug/heap/reserve.h"

#include "debug/heap/chunk.h"
#include "debug/heap/guard.h"
#include "debug/heap/map.h"
#include "debug/heap/settings.h"
#include "debug/locks/lock.h"

enum { KEPT_GRANULES = 64, SLOTS_WANTED = 8, LARGEST_SHARED_SPAN = 2 * GRANULE };

/* The oldest comes first. */
static struct span *kept[KEPT_GRANULES];
static size_t kept_count, kept_size;

static struct span *withdraw(size_t index)
{
    struct span *span = kept[index];
    kept_size -= span->memory_size;
    for (kept_count--; index < kept_count; index++)
        kept[index] = kept[index + 1];
    return span;
}

static bool was_written_after_free(const struct span *span)
{
    for (size_t index = 0; index < span->slots_touched; index++) {
        struct record record;
        span_read(span, index, &record);
        if (record.status == STATUS_FREED && guard_damage(&record) != DAMAGE_NONE)
            return true;
    }
    return false;
}

/* No report can be made under the lock, so evidence is left for the check at exit. */
static void end_oldest(void)
{
    struct span *span = withdraw(0);
    if (settings_strict && was_written_after_free(span))
        return;
    chunk_reclaim(span);
    span_forget(span);
}

static unsigned granules_for(size_t slot_size)
{
    size_t size = SLOTS_WANTED * slot_size;
    size = size < LARGEST_SHARED_SPAN ? size : LARGEST_SHARED_SPAN;
    size = size > slot_size ? size : slot_size;
    return (unsigned)((size + (size_t)2 * SPAN_MARGIN + GRANULE - 1) / GRANULE);
}

static struct span *begin(unsigned size_class)
{
    const size_t slot_size = class_size(size_class);
    const unsigned granules = granules_for(slot_size);
    const unsigned count = (unsigned)((granules * GRANULE - 2 * SPAN_MARGIN) / slot_size);
    struct span *span = span_describe(size_class, count);
    if (span && !chunk_supply(span, granules)) {
        span_forget(span);
        return NULL;
    }
    if (!span)
        return NULL;
    span->first = span->memory + SPAN_MARGIN;
    span->slot_size = slot_size;
    span->reciprocal = (UINT64_C(1) << RECIPROCAL_BITS) / slot_size + 1;
    span->free_count = count;
    for (unsigned done = 0; done < count; done += WORD_BITS)
        span->free_slots[done / WORD_BITS] =
            count - done < WORD_BITS ? (UINT64_C(1) << (count - done)) - 1 : UINT64_MAX;
    map_assign(span->memory, span->memory_size, span);
    return span;
}

static struct span *find_or_begin(unsigned size_class)
{
    for (size_t index = kept_count; index-- > 0;)
        if (kept[index]->size_class == size_class)
            return withdraw(index);
    struct span *span = begin(size_class);
    for (; !span && kept_count > 0; span = begin(size_class))
        end_oldest();
    return span;
}

struct span *reserve_take(unsigned size_class)
{
    lock_take(LOCK_SPANS);
    struct span *span = find_or_begin(size_class);
    lock_drop(LOCK_SPANS);
    return span;
}

void reserve_give(struct span *span)
{
    lock_take(LOCK_SPANS);
    while (kept_size + span->memory_size > (size_t)KEPT_GRANULES * GRANULE)
        end_oldest();
    kept[kept_count++] = span;
    kept_size += span->memory_size;
    lock_drop(LOCK_SPANS);
}
