/* Collects the wanted blocks from every span, and sorts them by request. Without memory for them
   all, it keeps the newest that fit, and comes back for the rest. */
#include <config.h>

#include "debug/heap/walk.h"

#include "debug/heap/guard.h"
#include "debug/heap/lookup.h"
#include "debug/locks/lock.h"

/* While they are collected, the candidates are a binary heap with the oldest on top. */
static void sift_down(struct candidate *heap, size_t count, struct candidate moving)
{
    size_t hole = 0;
    for (size_t child = 1; child < count; hole = child, child = 2 * child + 1) {
        child += child + 1 < count && heap[child + 1].tag < heap[child].tag;
        if (moving.tag <= heap[child].tag)
            break;
        heap[hole] = heap[child];
    }
    heap[hole] = moving;
}

static void sift_up(struct candidate *heap, size_t hole, struct candidate moving)
{
    for (; hole > 0 && moving.tag < heap[(hole - 1) / 2].tag; hole = (hole - 1) / 2)
        heap[hole] = heap[(hole - 1) / 2];
    heap[hole] = moving;
}

void walk_end(struct walk *walk)
{
    if (walk->capacity > WALK_AT_HAND)
        compat_pages_release(walk->candidates, walk->capacity * sizeof *walk->candidates);
    walk->candidates = walk->at_hand;
    walk->capacity = WALK_AT_HAND;
}

static bool grow(struct walk *walk)
{
    const size_t capacity = walk->capacity + walk->capacity / 2 + 1024;
    struct candidate *candidates = compat_pages(capacity * sizeof *candidates);
    if (!candidates)
        return false;
    memcpy(candidates, walk->candidates, walk->count * sizeof *candidates);
    walk_end(walk);
    walk->candidates = candidates;
    walk->capacity = capacity;
    return true;
}

static void offer(struct walk *walk, struct candidate candidate)
{
    if (walk->count == walk->capacity && !walk->left_some)
        walk->left_some = !grow(walk);
    if (!walk->left_some)
        sift_up(walk->candidates, walk->count++, candidate);
    else if (candidate.tag > walk->candidates[0].tag)
        sift_down(walk->candidates, walk->count, candidate);
}

/* Reads a slot. Its owner needs no lock to free and reuse it, so what was read counts only if the
   tag is still the same. */
COMPAT_HOT bool read_unchanged(struct candidate candidate, struct record *record)
{
    const struct slot slot = span_slot(candidate.span, candidate.index);
    return slot_read(slot, candidate.span->high_size, record) == candidate.tag &&
           entry_tag(slot.entry) == candidate.tag;
}

/* The addition of 0 keeps the processor from reading the guards after the tag. */
static enum damage certain_damage(struct candidate candidate, const struct record *record)
{
    const enum damage damage = guard_damage(record);
    return damage != DAMAGE_NONE && atomic_fetch_add(&candidate.span->entries[candidate.index].tag,
                                                     0) == candidate.tag
               ? damage
               : DAMAGE_NONE;
}

static bool is_wanted(const struct walk *walk, struct candidate candidate)
{
    struct record record;
    return read_unchanged(candidate, &record) &&
           (walk->wanted ? walk->wanted(&record)
                         : certain_damage(candidate, &record) != DAMAGE_NONE);
}

/* A check of the heap may run at every request, so a sound block costs it no call. */
COMPAT_HOT bool is_sound(struct candidate candidate)
{
    struct record record;
    return read_unchanged(candidate, &record) && record_is_in_use(&record) &&
           guards_untouched(record.user, record.size);
}

static void collect_span(struct walk *walk, const struct span *span)
{
    const size_t count = span->slots_touched;
    for (size_t index = 0; index < count; index++) {
        const struct candidate candidate = {entry_tag(&span->entries[index]), span, index};
        const uint64_t request = candidate.tag >> REQUEST_AT;
        const enum status status = tag_status(candidate.tag);
        if (request > walk->floor && request < walk->ceiling &&
            (status == STATUS_LIVE || (status == STATUS_FREED && walk->freed_too)) &&
            (walk->wanted || !is_sound(candidate)) && is_wanted(walk, candidate))
            offer(walk, candidate);
    }
}

static void collect(struct walk *walk)
{
    const int saved_errno = errno;
    walk->count = walk->visited = 0;
    walk->left_some = false;
    lock_take(LOCK_SPANS);
    for (const struct span *span = span_newest(); span; span = span->older)
        collect_span(walk, span);
    lock_drop(LOCK_SPANS);

    if (walk->count > 0)
        walk->ceiling = walk->candidates[0].tag >> REQUEST_AT;
    for (size_t count = walk->count; count-- > 1;) {
        const struct candidate oldest = walk->candidates[0];
        sift_down(walk->candidates, count, walk->candidates[count]);
        walk->candidates[count] = oldest;
    }
    errno = saved_errno;
}

static bool start(struct walk *walk)
{
    walk->ceiling = UINT64_MAX;
    walk_end(walk);
    collect(walk);
    return walk->count > 0;
}

bool walk_start(struct walk *walk, walk_filter wanted, uint64_t floor)
{
    *walk = (struct walk){.wanted = wanted, .floor = floor};
    return start(walk);
}

void walk_start_damaged(struct walk *walk, bool freed_too)
{
    *walk = (struct walk){.freed_too = freed_too};
    start(walk);
}

/* The block's owner may be writing to it. Any mix of old and new bytes will do. */
__attribute__((no_sanitize_thread)) static void
glimpse(unsigned char *copy, const volatile unsigned char *bytes, size_t size)
{
    for (size_t i = 0; i < size && i < SIGHTING_BYTES; i++)
        copy[i] = bytes[i];
}

/* False if the block has been freed or changed since it was collected. */
static bool sight(const struct walk *walk, struct candidate candidate, struct sighting *sighting)
{
    struct record *record = &sighting->record;
    lock_take(LOCK_SPANS);
    const bool seen = read_unchanged(candidate, record) && (!walk->wanted || walk->wanted(record));
    if (seen) {
        glimpse(sighting->bytes, record->user, record->size);
        sighting->damage = certain_damage(candidate, record);
    }
    lock_drop(LOCK_SPANS);
    return seen && (walk->wanted || sighting->damage != DAMAGE_NONE);
}

bool walk_next(struct walk *walk, struct sighting *sighting)
{
    while (walk->visited < walk->count || walk->left_some) {
        if (walk->visited == walk->count)
            collect(walk);
        else if (sight(walk, walk->candidates[walk->visited++], sighting))
            return true;
    }
    walk_end(walk);
    return false;
}
