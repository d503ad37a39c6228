/* Numbers the slots of every span, one span after another. */
#include <config.h>

#include "debug/heap/census.h"

#include "debug/heap/lookup.h"
#include "debug/heap/usage.h"

_Static_assert((int)CENSUS_STEP == (int)GRANULE, "the map knows whose each granule is");

uint64_t census_position(void)
{
    return usage_mark_position();
}

size_t census_open(void)
{
    lock_take(LOCK_SPANS);
    size_t count = 0;
    for (struct span *span = span_newest(); span; span = span->older) {
        span->census_base = count;
        count += span->memory ? span->slot_count : 0;
    }
    return count;
}

void census_close(void)
{
    lock_drop(LOCK_SPANS);
}

static bool read_block(const struct span *span, size_t index, struct census_block *block)
{
    block->number = span->census_base + index;
    block->entry = &span->entries[index];
    span_read(span, index, &block->record);
    return record_is_in_use(&block->record);
}

void census_each(census_visitor visit, void *context)
{
    struct census_block block;
    for (const struct span *span = span_newest(); span; span = span->older)
        for (size_t index = 0; index < span->slots_touched; index++)
            if (read_block(span, index, &block))
                visit(&block, context);
}

bool census_find(uintptr_t address, struct census_block *block)
{
    const struct span *span = map_span(address);
    const size_t index = span ? span_index(span, address) : 0;
    if (!span || index >= span->slot_count || !read_block(span, index, block))
        return false;
    const uintptr_t offset = address - (uintptr_t)block->record.user;
    return offset < block->record.size || offset == 0;
}

/* A thread that could not be stopped may be freeing the block. */
void census_note_reported(const struct census_block *block)
{
    uint64_t sites = sites_word(block->record.site, NO_SITE);
    (void)REPLACE_IF_UNCHANGED(&block->entry->sites, &sites,
                               sites_word(block->record.site, REPORTED_LOST));
}

bool census_owns(uintptr_t address)
{
    return map_span(address) != NULL;
}
