/* One thread's free slots, which need no lock.

       free -> the ring of the latest frees -> a stack for each class -> malloc
                                                  |   ^
                                                  v   |
                                                the depot

   The ring keeps a freed block's address from being given out at once, so that a second free is
   seen for what it is. These are arrays, which no write through a stale pointer can break. */
#ifndef DEBUG_HEAP_STOCK_H
#define DEBUG_HEAP_STOCK_H

#include "debug/heap/entry.h"
#include "debug/heap/size_class.h"

enum { RING_LENGTH = 256, STACK_LENGTH = 128 };

struct stock {
    size_t added, removed, held_bytes, most_held_bytes; /* of the ring */
    struct {
        unsigned height, most;
    } levels[CLASS_COUNT];
    struct held {
        struct slot slot;
        uint32_t size_class, size;
    } ring[RING_LENGTH];
    struct slot stacks[CLASS_COUNT][STACK_LENGTH];
};

/* Prepares a stock that is all zero. */
void stock_open(struct stock *stock);

/* Gives everything to the depot. */
void stock_empty(struct stock *stock);

/* For the functions below: an empty stack gets slots, if there is memory, and a full one loses
   half. */
bool stock_refill(struct stock *stock, unsigned size_class);
void stock_spill(struct stock *stock, unsigned size_class);

COMPAT_HOT bool stock_take(struct stock *stock, unsigned size_class, struct slot *slot)
{
    if (stock->levels[size_class].height == 0 && !stock_refill(stock, size_class))
        return false;
    const struct slot *top = &stock->stacks[size_class][--stock->levels[size_class].height];
    slot->entry = top->entry;
    slot->base = top->base;
    return true;
}

COMPAT_HOT void stock_stack(struct stock *stock, unsigned size_class, struct slot slot)
{
    const unsigned height = stock->levels[size_class].height++;
    const bool is_full = height >= stock->levels[size_class].most;
    stock->stacks[size_class][height] = slot;
    if (is_full)
        stock_spill(stock, size_class);
}

/* The slot has grown cold in the ring, and is the next of its class to be used. */
COMPAT_HOT void stock_age(struct stock *stock)
{
    const struct held *oldest = &stock->ring[stock->removed++ % RING_LENGTH];
    stock->held_bytes -= oldest->size;
    __builtin_prefetch(oldest->slot.entry, true);
    __builtin_prefetch(oldest->slot.base, true);
    stock_stack(stock, oldest->size_class, oldest->slot);
}

/* A slot that would push most others out of the ring does not enter it. */
COMPAT_HOT void stock_give(struct stock *stock, unsigned size_class, struct slot slot, size_t size)
{
    if (size > stock->most_held_bytes / 4) {
        stock_stack(stock, size_class, slot);
        return;
    }
    if (stock->added - stock->removed == RING_LENGTH)
        stock_age(stock);
    stock->held_bytes += size;
    while (__builtin_expect(stock->held_bytes > stock->most_held_bytes, false))
        stock_age(stock);
    stock->ring[stock->added++ % RING_LENGTH] = (struct held){slot, size_class, (uint32_t)size};
}

#endif
