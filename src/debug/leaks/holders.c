/* Most holders are simply the lost blocks that no lost block points to. What they do not lead to
   hangs from cycles, and takes two more passes.

   The first goes from the oldest block to the newest. A block that is still unvisited becomes a
   candidate, and all that it leads to is visited. So no candidate leads to a later one, and a cycle
   that nothing leads to has its oldest block for a candidate. The second pass takes the candidates
   from the last to the first. One that has not been reached by then is a holder. */
#include <config.h>

#include "debug/leaks/holders.h"

#include "debug/heap/guard.h"
#include "debug/leaks/losses.h"

struct search {
    struct marker *marker;
    struct summary *summary;
    size_t uncounted;
};

static void spread_from(struct marker *marker, const struct census_block *block, enum mark mark)
{
    marker->marks[block->number] = (unsigned char)mark;
    marker->count = marker->bytes = 0;
    marker_reach(marker, block);
    marker_spread(marker);
}

/* The blocks that it may hold have the mark given. */
static void add_holder(struct search *search, const struct census_block *block, enum mark held)
{
    struct marker *marker = search->marker;
    spread_from(marker, block, held);
    search->uncounted -= marker->count;
    const struct tally tally = {.count = 1,
                                .bytes = block->record.size,
                                .held_count = marker->count - 1,
                                .held_bytes = marker->bytes - block->record.size,
                                .damaged = guard_damage(&block->record) != DAMAGE_NONE};
    summary_add(search->summary, record_site(&block->record), &tally);
}

static void note_targets(const struct census_block *block, void *context)
{
    struct search *search = context;
    if (search->marker->marks[block->number] >= MARK_LOST) {
        search->uncounted++;
        marker_touch_targets(search->marker, &block->record);
    }
}

static void add_if_not_held(const struct census_block *block, void *context)
{
    struct search *search = context;
    if (search->marker->marks[block->number] == MARK_LOST)
        add_holder(search, block, MARK_HELD);
}

static bool find_marked(const struct marker *marker, struct loss loss, enum mark mark,
                        struct census_block *block)
{
    return census_find(loss.address, block) && marker->marks[block->number] == mark;
}

static bool add_cycles(struct search *search)
{
    struct marker *marker = search->marker;
    struct losses losses;
    if (!losses_gather(&losses, marker, MARK_HELD))
        return false;
    struct census_block block;
    size_t candidates = 0;
    marker_set_change(marker, MARK_HELD, MARK_VISITED);
    for (size_t i = 0; i < losses.count; i++)
        if (find_marked(marker, losses.list[i], MARK_HELD, &block)) {
            spread_from(marker, &block, MARK_HELD);
            losses.list[candidates++] = losses.list[i];
        }
    marker_set_change(marker, MARK_VISITED, MARK_COUNTED);
    while (candidates > 0)
        if (find_marked(marker, losses.list[--candidates], MARK_VISITED, &block))
            add_holder(search, &block, MARK_VISITED);
    losses_destroy(&losses);
    return true;
}

bool holders_summarise(struct marker *marker, struct summary *summary)
{
    struct search search = {marker, summary, 0};
    marker_set_change(marker, MARK_LOST, MARK_HELD);
    census_each(note_targets, &search);
    marker_set_change(marker, MARK_HELD, MARK_COUNTED);
    census_each(add_if_not_held, &search);
    return search.uncounted == 0 || add_cycles(&search);
}
