/* An open-addressed table, and its sorting. qsort is of no use here, because it may call malloc. */
#include <config.h>

#include "debug/findings/groups.h"

#include "runtime/hash.h"

enum { BORROWED_ENTRIES = 128 };
_Static_assert(BORROWED_ENTRIES * sizeof(struct group) <= LOAN_SIZE, "they fit in a loan");

void tally_add(struct tally *sum, const struct tally *part)
{
    sum->count += part->count;
    sum->bytes += part->bytes;
    sum->held_count += part->held_count;
    sum->held_bytes += part->held_bytes;
    sum->damaged += part->damaged;
}

void groups_start(struct groups *groups)
{
    *groups = (struct groups){0};
    groups->entries = loan_take(&groups->loan);
    if (groups->entries) {
        groups->capacity = BORROWED_ENTRIES;
        memset(groups->entries, 0, groups->capacity * sizeof *groups->entries);
    }
}

void groups_release(struct groups *groups)
{
    if (groups->capacity > BORROWED_ENTRIES)
        compat_pages_release(groups->entries, groups->capacity * sizeof *groups->entries);
    loan_return(&groups->loan);
}

/* The site's entry, or the free one where it belongs. */
static struct group *probe(struct group *entries, size_t capacity, const struct site *site)
{
    size_t index = hash_mix(0, (uintptr_t)site) & (capacity - 1);
    while (entries[index].site && entries[index].site != site)
        index = (index + 1) & (capacity - 1);
    return &entries[index];
}

static bool grow(struct groups *groups)
{
    const size_t capacity = 2 * (groups->capacity ? groups->capacity : BORROWED_ENTRIES);
    struct group *entries = compat_pages(capacity * sizeof *entries);
    if (!entries)
        return false;
    for (size_t i = 0; i < groups->capacity; i++)
        if (groups->entries[i].site)
            *probe(entries, capacity, groups->entries[i].site) = groups->entries[i];
    groups_release(groups);
    groups->entries = entries;
    groups->capacity = capacity;
    return true;
}

struct group *groups_entry(struct groups *groups, const struct site *site)
{
    struct group *group = groups->capacity ? probe(groups->entries, groups->capacity, site) : NULL;
    if (group && group->site)
        return group;
    if (groups->length >= groups->capacity / 4 * 3 && !grow(groups))
        return NULL;
    group = probe(groups->entries, groups->capacity, site);
    group->site = site;
    groups->length++;
    return group;
}

typedef bool (*order)(const struct group *one, const struct group *other);

static bool by_size(const struct group *one, const struct group *other)
{
    const size_t bytes = one->tally.bytes + one->tally.held_bytes;
    const size_t other_bytes = other->tally.bytes + other->tally.held_bytes;
    return bytes != other_bytes ? bytes > other_bytes : one->site->number < other->site->number;
}

static bool by_fingerprint(const struct group *one, const struct group *other)
{
    return one->fingerprint != other->fingerprint ? one->fingerprint < other->fingerprint
                                                  : by_size(one, other);
}

static void sift_down(struct group *heap, size_t length, size_t hole, const struct group *sinking,
                      order comes_before)
{
    for (size_t child; (child = 2 * hole + 1) < length; hole = child) {
        child += child + 1 < length && comes_before(&heap[child], &heap[child + 1]);
        if (!comes_before(sinking, &heap[child]))
            break;
        heap[hole] = heap[child];
    }
    heap[hole] = *sinking;
}

static void heap_sort(struct group *entries, size_t length, order comes_before)
{
    for (size_t i = length / 2; i-- > 0;) {
        const struct group sinking = entries[i];
        sift_down(entries, length, i, &sinking, comes_before);
    }
    while (length-- > 1) {
        const struct group sinking = entries[length];
        entries[length] = entries[0];
        sift_down(entries, length, 0, &sinking, comes_before);
    }
}

size_t groups_rank(struct groups *groups)
{
    struct group *entries = groups->entries;
    size_t shown = 0, joined = 0;
    for (size_t i = 0; i < groups->capacity; i++)
        if (entries[i].verdict == VERDICT_SHOWN)
            entries[shown++] = entries[i];
    heap_sort(entries, shown, by_fingerprint);
    for (size_t i = 0; i < shown; i++) {
        if (joined > 0 && entries[joined - 1].fingerprint == entries[i].fingerprint)
            tally_add(&entries[joined - 1].tally, &entries[i].tally);
        else
            entries[joined++] = entries[i];
    }
    heap_sort(entries, joined, by_size);
    return joined;
}
