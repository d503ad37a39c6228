/* Lays trails for the stacks that keep coming back, and chooses their slots. */
#include <config.h>

#include "debug/stacks/trail.h"

#include "debug/locks/lock.h"
#include "debug/stacks/unwind.h"

/* One site needs several only if a frame's size varies, as with alloca. */
enum { MAX_TRAILS_OF_SITE = 8 };

/* Each time that trails have taken this much more memory, a site must be seen twice as often to
   get one. So memory is bounded, and a busy stack gets its trail however late it appears. */
enum { BYTES_PER_DOUBLING = 512 * 1024, MAX_DOUBLINGS = 31 };

const struct trail *_Atomic trail_slots[1 << TRAIL_SLOT_BITS];

static atomic_size_t trail_bytes;

struct recorder {
    uintptr_t sp;
    struct trail *trail; /* NULL while counting */
    size_t count, capacity;
};

static void record(uintptr_t location, uintptr_t word, bool is_frame, void *context)
{
    struct recorder *recorder = context;
    struct trail *trail = recorder->trail;
    word -= is_frame ? recorder->sp : 0;
    if (location == 0) {
        if (trail) {
            trail->fp_mask = UINTPTR_MAX;
            trail->fp = word;
        }
        return;
    }
    if (recorder->count < recorder->capacity)
        trail->marks[recorder->count] = (struct mark){(intptr_t)(location - recorder->sp), word};
    recorder->count++;
}

static struct trail *lay(struct site *site, const struct compat_frame *start, size_t depth)
{
    const uintptr_t caller = site->places[0]->address;
    struct recorder counter = {.sp = start->sp};
    if (!unwind_again(start, caller, depth, record, &counter))
        return NULL;
    const size_t size = sizeof(struct trail) + (counter.count + 1) * sizeof(struct mark);
    lock_take(LOCK_SITES);
    struct trail *trail = intern_allocate(size);
    lock_drop(LOCK_SITES);
    trail_bytes += size;

    struct recorder writer = {.sp = start->sp, .trail = trail, .capacity = counter.count};
    if (!trail || !unwind_again(start, caller, depth, record, &writer) ||
        writer.count != counter.count)
        return NULL;
    trail->start = start->address;
    trail->caller = caller;
    trail->site = site;
    trail->marks[writer.count] = trail->marks[0];
    trail->marks[writer.count].word ^= 1;
    trail->last = &trail->marks[writer.count];
    trail->next = site->trails;
    while (!atomic_compare_exchange_weak(&site->trails, &trail->next, trail))
        continue;
    return trail;
}

/* Threads may lose each other's counts, which only delays a trail. */
static bool has_earned_trail(struct site *site)
{
    const size_t doublings = trail_bytes / BYTES_PER_DOUBLING;
    const unsigned sightings = atomic_load_explicit(&site->sightings, memory_order_relaxed);
    const bool earned = doublings < MAX_DOUBLINGS && sightings >> doublings != 0;
    atomic_store_explicit(&site->sightings, earned ? 0 : sightings + 1, memory_order_relaxed);
    return earned;
}

static const struct trail *find_or_lay(struct site *site, const struct compat_frame *start,
                                       size_t depth)
{
    size_t count = 0;
    for (const struct trail *trail = site->trails; trail; trail = trail->next, count++)
        if (trail_follows(trail, start, trail->caller, &(uint64_t){0}))
            return trail;
    return count < MAX_TRAILS_OF_SITE && has_earned_trail(site) ? lay(site, start, depth) : NULL;
}

/* Takes the first empty slot of the search. Failing that it takes one by chance, so that two busy
   stacks do not drive each other out for ever. The first slots are what many searches share, and
   are taken only from other callers. */
static void place_in_cache(const struct trail *trail, const struct compat_frame *start)
{
    static COMPAT_THREAD_LOCAL unsigned chance;
    chance = chance * 1664525 + 1013904223;
    const size_t chosen = (chance >> 16) % TRAIL_HOPS;
    const struct trail *_Atomic *victim = NULL;
    uint64_t key = trail_first_key(start, trail->caller);
    for (size_t hop = 0; hop < TRAIL_HOPS; hop++) {
        const struct trail *_Atomic *slot = trail_slot(key);
        const struct trail *other = *slot;
        if (!other || (!victim && hop == TRAIL_HOPS - 1) ||
            (hop == chosen && other->caller != trail->caller))
            victim = slot;
        if (!other)
            break;
        if (trail_follows(other, start, trail->caller, &key))
            return;
    }
    atomic_store_explicit(victim, trail, memory_order_release);
}

void trail_remember(struct site *site, const struct compat_frame *start, size_t depth)
{
    const struct trail *trail = find_or_lay(site, start, depth);
    if (trail)
        place_in_cache(trail, start);
}

void trail_forget_all(void)
{
    for (size_t i = 0; i < sizeof trail_slots / sizeof *trail_slots; i++)
        if (atomic_load_explicit(&trail_slots[i], memory_order_relaxed))
            trail_slots[i] = NULL;
}
