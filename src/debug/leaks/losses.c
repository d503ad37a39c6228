/* Lists of lost blocks, in the order of their requests. */
#include <config.h>

#include "debug/leaks/losses.h"

#include <string.h>

static bool create(struct losses *losses, size_t capacity)
{
    *losses = (struct losses){.capacity = capacity + 1};
    losses->list = compat_pages(losses->capacity * sizeof *losses->list);
    return losses->list;
}

void losses_destroy(struct losses *losses)
{
    compat_pages_release(losses->list, losses->capacity * sizeof *losses->list);
}

enum { DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS };

static void sort_by_digit(const struct losses *from, struct losses *to, int shift)
{
    static size_t places[DIGITS];
    memset(places, 0, sizeof places);
    for (size_t i = 0; i < from->count; i++)
        places[(from->list[i].request >> shift) % DIGITS]++;
    to->count = 0;
    for (size_t digit = 0; digit < DIGITS; digit++) {
        to->count += places[digit];
        places[digit] = to->count - places[digit];
    }
    for (size_t i = 0; i < from->count; i++)
        to->list[places[(from->list[i].request >> shift) % DIGITS]++] = from->list[i];
}

static bool sort(struct losses *losses)
{
    uint64_t differing = 0;
    for (size_t i = 1; i < losses->count; i++)
        differing |= losses->list[i].request ^ losses->list[0].request;
    struct losses spare;
    if (!create(&spare, losses->count))
        return false;
    for (int shift = 0; differing != 0; shift += DIGIT_BITS, differing >>= DIGIT_BITS) {
        sort_by_digit(losses, &spare, shift);
        const struct losses sorted = spare;
        spare = *losses;
        *losses = sorted;
    }
    losses_destroy(&spare);
    return true;
}

struct gathering {
    struct losses *losses;
    const struct marker *marker;
    enum mark mark;
};

static void gather(const struct census_block *block, void *context)
{
    const struct gathering *gathering = context;
    struct losses *losses = gathering->losses;
    if (gathering->marker->marks[block->number] == gathering->mark)
        losses->list[losses->count++] =
            (struct loss){block->record.request, (uintptr_t)block->record.user};
}

bool losses_gather(struct losses *losses, const struct marker *marker, enum mark mark)
{
    if (!create(losses, marker->capacity))
        return false;
    census_each(gather, &(struct gathering){losses, marker, mark});
    const bool sorted = sort(losses);
    if (!sorted)
        losses_destroy(losses);
    return sorted;
}
