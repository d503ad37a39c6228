/* The descriptions of spans. */
#include <config.h>

#include "debug/heap/span.h"

#include "debug/heap/ledger.h"

static struct span *newest;
static struct span *waiting[CLASS_COUNT];

struct span *span_newest(void)
{
    return newest;
}

static struct span *make(unsigned size_class, unsigned slot_count)
{
    const size_t words = (slot_count + WORD_BITS - 1) / WORD_BITS;
    struct entry *entries = ledger_allocate(slot_count * sizeof *entries);
    struct span *span = entries ? ledger_allocate(sizeof *span + words * sizeof(uint64_t)) : NULL;
    if (!span)
        return NULL;
    span->entries = entries;
    span->slot_count = slot_count;
    span->size_class = size_class;
    span->older = newest;
    newest = span;
    return span;
}

struct span *span_describe(unsigned size_class, unsigned slot_count)
{
    struct span *span = waiting[size_class];
    if (!span)
        return make(size_class, slot_count);
    waiting[size_class] = span->next;
    return span;
}

void span_forget(struct span *span)
{
    ledger_clear(span->entries, span->slot_count * sizeof *span->entries);
    span->memory = NULL;
    span->slots_touched = 0;
    span->next = waiting[span->size_class];
    waiting[span->size_class] = span;
}
