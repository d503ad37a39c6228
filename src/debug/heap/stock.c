/* A stock's dealings with the depot. */
#include <config.h>

#include "debug/heap/stock.h"

#include "debug/heap/depot.h"
#include "debug/heap/settings.h"

#include <string.h>

enum { STACK_BYTES = 32 * 1024, RING_BYTES = 512 * 1024, STRICT_RING_BYTES = 4 * LARGEST_SLOT };

void stock_open(struct stock *stock)
{
    stock->most_held_bytes = settings_strict ? STRICT_RING_BYTES : RING_BYTES;
    for (unsigned size_class = FIRST_CLASS; size_class < CLASS_COUNT; size_class++) {
        const size_t most = STACK_BYTES / class_size(size_class);
        stock->levels[size_class].most = (unsigned)(most < STACK_LENGTH ? most : STACK_LENGTH - 1);
    }
}

void stock_empty(struct stock *stock)
{
    while (stock->removed != stock->added)
        stock_age(stock);
    for (unsigned size_class = FIRST_CLASS; size_class < CLASS_COUNT; size_class++) {
        if (stock->levels[size_class].height > 0)
            depot_give(size_class, stock->stacks[size_class], stock->levels[size_class].height);
        stock->levels[size_class].height = 0;
    }
}

/* When memory has run out, what this thread holds back may be all that is left. */
bool stock_refill(struct stock *stock, unsigned size_class)
{
    const size_t wanted = (size_t)stock->levels[size_class].most / 2 + 1;
    size_t count = depot_take(size_class, stock->stacks[size_class], wanted);
    if (count == 0) {
        stock_empty(stock);
        count = depot_take(size_class, stock->stacks[size_class], wanted);
    }
    stock->levels[size_class].height = (unsigned)count;
    return count > 0;
}

/* The oldest go, so that no slot lies at the bottom for ever and keeps its span from ending. */
void stock_spill(struct stock *stock, unsigned size_class)
{
    struct slot *stack = stock->stacks[size_class];
    const size_t staying = stock->levels[size_class].height / 2;
    const size_t leaving = stock->levels[size_class].height - staying;
    depot_give(size_class, stack, leaving);
    memmove(stack, stack + leaving, staying * sizeof *stack);
    stock->levels[size_class].height = (unsigned)staying;
}
