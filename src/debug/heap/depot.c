/* Each class has a list of its spans that are partly free, under the class's lock. */
#include <config.h>

#include "debug/heap/depot.h"

#include "debug/heap/map.h"
#include "debug/heap/reserve.h"
#include "debug/locks/lock.h"

static struct span *partly_free[CLASS_COUNT];

static enum lock lock_of(unsigned size_class)
{
    return LOCK_FIRST_DEPOT + size_class % DEPOT_LOCKS;
}

static void enlist(struct span *span)
{
    span->previous = NULL;
    span->next = partly_free[span->size_class];
    if (span->next)
        span->next->previous = span;
    partly_free[span->size_class] = span;
}

static void delist(const struct span *span)
{
    *(span->previous ? &span->previous->next : &partly_free[span->size_class]) = span->next;
    if (span->next)
        span->next->previous = span->previous;
}

static size_t take_from(struct span *span, struct slot *slots, size_t wanted)
{
    const size_t count = wanted < span->free_count ? wanted : span->free_count;
    size_t index = 0;
    for (size_t word = 0, left = count; left > 0; word++) {
        uint64_t bits = span->free_slots[word];
        for (; bits != 0 && left > 0; bits &= bits - 1) {
            index = word * WORD_BITS + (size_t)__builtin_ctzll(bits);
            slots[--left] = span_slot(span, index);
        }
        span->free_slots[word] = bits;
    }
    if (index >= span->slots_touched)
        atomic_store_explicit(&span->slots_touched, (unsigned)index + 1, memory_order_release);
    span->free_count -= (unsigned)count;
    if (span->free_count == 0)
        delist(span);
    return count;
}

size_t depot_take(unsigned size_class, struct slot *slots, size_t wanted)
{
    const int saved_errno = errno;
    lock_take(lock_of(size_class));
    struct span *span = partly_free[size_class];
    if (!span) {
        span = reserve_take(size_class);
        if (span)
            enlist(span);
    }
    const size_t count = span ? take_from(span, slots, wanted) : 0;
    lock_drop(lock_of(size_class));
    errno = saved_errno;
    return count;
}

static void give(struct slot slot)
{
    struct span *span = map_span((uintptr_t)slot.base);
    if (!span)
        __builtin_unreachable();
    const size_t index = (size_t)(slot.entry - span->entries);
    span->free_slots[index / WORD_BITS] |= UINT64_C(1) << index % WORD_BITS;
    if (span->free_count++ == 0)
        enlist(span);
    if (span->free_count == span->slot_count) {
        delist(span);
        reserve_give(span);
    }
}

void depot_give(unsigned size_class, const struct slot *slots, size_t count)
{
    const int saved_errno = errno;
    lock_take(lock_of(size_class));
    for (size_t i = 0; i < count; i++)
        give(slots[i]);
    lock_drop(lock_of(size_class));
    errno = saved_errno;
}
