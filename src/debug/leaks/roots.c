/* Goes through the mappings, and decides which parts of each are roots. Modules' data and
   thread-local storage need no case of their own: they are written pages like any other. */
#include <config.h>

#include "debug/leaks/roots.h"

#include "descriptor.h"

struct survey {
    struct roots *roots;
    struct marker *marker;
    struct compat_mapping mapping; /* the part in hand, which holds nothing of the heap's */
    bool saw_context;
};

static bool library_asked_for(const struct record *record)
{
    const struct site *site = record_site(record);
    for (size_t i = 0; i < site->depth; i++)
        if (site->places[i]->module->role == ROLE_OURS)
            return true;
    return false;
}

static void reach_from_library(struct marker *marker, uintptr_t word)
{
    struct census_block block;
    if (census_find(word, &block) && library_asked_for(&block.record))
        marker_reach(marker, &block);
}

static bool overlap(struct compat_range one, struct compat_range other)
{
    return one.start < other.end && other.start < one.end;
}

static void visit_root(uintptr_t address, const uintptr_t *words, size_t count, void *context)
{
    const struct survey *survey = context;
    const struct compat_range library = survey->roots->library_data, own = survey->marker->pages;
    const struct compat_range run = {address, address + count * sizeof *words};
    if (!overlap(run, library) && !overlap(run, own)) {
        marker_reach_words(survey->marker, words, count);
        return;
    }
    for (size_t i = 0; i < count; i++, address += sizeof *words) {
        if (compat_range_holds(library, address))
            reach_from_library(survey->marker, words[i]);
        else if (!compat_range_holds(own, address))
            marker_reach_words(survey->marker, &words[i], 1);
    }
}

static void read_from(struct survey *survey, uintptr_t start, compat_words_visitor visit)
{
    const struct compat_range range = {start, survey->mapping.range.end};
    compat_reader_each(&survey->marker->reader, &survey->mapping, range, visit, survey);
}

static void look_for_context(uintptr_t address, const uintptr_t *words, size_t count, void *context)
{
    (void)address;
    struct survey *survey = context;
    for (size_t i = 0; i < count; i++)
        survey->saw_context |= words[i] == survey->roots->context_return_address;
}

/* Whether nothing below the thread's stack pointer is in use. That is not so on a stack which is
   an array among other data, or among the thread's own suspended frames. */
static bool is_on_own_stack(struct survey *survey, const struct compat_thread_roots *thread)
{
    const struct compat_mapping *mapping = &survey->mapping;
    const struct compat_range above = {thread->registers.stack, mapping->range.end};
    const bool is_threads =
        mapping->follows_guard && (!thread->self || compat_range_holds(above, thread->self));
    if (!(mapping->is_main_stack || is_threads) ||
        compat_range_holds(thread->alternate, thread->registers.stack))
        return false;
    survey->saw_context = false;
    if (survey->roots->context_return_address)
        read_from(survey, above.start, look_for_context);
    return !survey->saw_context;
}

/* The thread with the lowest stack pointer in the mapping, or NULL. */
static const struct compat_thread_roots *lowest_thread(const struct survey *survey)
{
    const struct roots *roots = survey->roots;
    const struct compat_thread_roots *lowest = NULL;
    struct compat_range range = survey->mapping.range;
    for (size_t i = 0; i <= roots->threads.count; i++) {
        const struct compat_thread_roots *thread =
            i < roots->threads.count ? &roots->threads.list[i].roots : &roots->scanner;
        if (compat_range_holds(range, thread->registers.stack)) {
            lowest = thread;
            range.end = thread->registers.stack;
        }
    }
    return lowest;
}

static uintptr_t first_live_address(struct survey *survey)
{
    const struct compat_mapping *mapping = &survey->mapping;
    if (!mapping->is_main_stack && !mapping->follows_guard)
        return mapping->range.start;
    const struct compat_thread_roots *thread = lowest_thread(survey);
    if (thread)
        return is_on_own_stack(survey, thread) ? thread->registers.stack : mapping->range.start;
    uintptr_t live = compat_main_frames_end();
    const bool dead = mapping->is_main_stack
                          ? survey->roots->threads.main_ended && live
                          : compat_stack_is_dead(&survey->marker->reader, mapping, &live);
    /* Under an emulator, the mapping that is called the main stack can be the emulator's own. */
    return dead && live > mapping->range.start ? live : mapping->range.start;
}

/* Where the run of the heap's memory, or of other memory, ends. A vast reservation is cut into
   parts, so that the untouched rest of it can be skipped. */
static uintptr_t end_of_part(uintptr_t start, uintptr_t end)
{
    enum { LONGEST = 1 << 30 };
    const bool owned = census_owns(start);
    for (uintptr_t last = start | (CENSUS_STEP - 1); last < end - 1; last += CENSUS_STEP)
        if (census_owns(last + 1) != owned || last - start >= LONGEST)
            return last + 1;
    return end;
}

static void visit_mapping(const struct compat_mapping *mapping, void *context)
{
    struct survey *survey = context;
    struct compat_range *part = &survey->mapping.range;
    const uintptr_t end = mapping->range.end;
    struct census_block block;
    survey->mapping = *mapping;
    while (!mapping->is_device && part->start < end) {
        part->end = end_of_part(part->start, end);
        if (census_owns(part->start))
            survey->marker->heap_has_holes |=
                !mapping->readable && census_find(part->start, &block);
        else
            read_from(survey, first_live_address(survey), visit_root);
        part->start = part->end;
        if (!mapping->shared && part->start < end)
            part->start = compat_reader_skip(&survey->marker->reader, part->start, end);
        survey->mapping.follows_guard = false;
    }
}

static void reach_registers(struct marker *marker, const struct compat_thread_roots *thread)
{
    const struct compat_range spilled = thread->registers.spilled;
    const uintptr_t stacks[] = {thread->registers.stack, thread->alternate.start, thread->self};
    marker_reach_words(marker, stacks, sizeof stacks / sizeof *stacks);
    marker_reach_words(marker, thread->registers.values, COMPAT_REGISTER_COUNT);
    if (spilled.start < spilled.end)
        marker_reach_words(marker, (const uintptr_t *)spilled.start,
                           (spilled.end - spilled.start) / sizeof(uintptr_t));
}

bool roots_reach(struct roots *roots, struct marker *marker)
{
    reach_registers(marker, &roots->scanner);
    for (size_t i = 0; i < roots->threads.count; i++)
        reach_registers(marker, &roots->threads.list[i].roots);
    return compat_mappings_each(visit_mapping, &(struct survey){roots, marker});
}
