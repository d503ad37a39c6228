/* A span: a run of pages that is cut into slots of one size.

       memory     first
       | margin   | slot 0                  | slot 1                  | ...   | margin |
                  | guard | block   | spare | guard | block           |

       entries    | entry 0 | entry 1 | ...        in the ledger, on other pages

   A block has 16 guard bytes in front and 8 behind. Behind a block that fills its slot, those are
   the first 8 of the next slot's. The margins take an overrun at either end of the span.

   A block that is too large or too strictly aligned for a class has a lone span, of one slot. So
   does every block beside a sanitizer or Valgrind, in memory that is borrowed from its malloc.

   The description of a span is never freed, only reused for another of its class. So a look-up
   needs no lock. LOCK_SPANS keeps spans from beginning and ending. */
#ifndef DEBUG_HEAP_SPAN_H
#define DEBUG_HEAP_SPAN_H

#include "debug/heap/entry.h"
#include "debug/heap/size_class.h"

enum { SPAN_MARGIN = 1024, RECIPROCAL_BITS = 40, WORD_BITS = 64 };

struct span {
    unsigned char *first;
    struct entry *entries;
    uint64_t reciprocal; /* of the slot size, to divide by; 0 in a lone span */
    size_t slot_size;
    size_t high_size; /* what its entry cannot hold of a lone block's size */
    unsigned slot_count, size_class;

    atomic_uint slots_touched; /* no later slot has ever been handed out */
    unsigned char *memory;     /* NULL while the description waits to be reused */
    size_t memory_size;
    struct chunk *chunk;
    bool borrowed;
    size_t census_base;
    struct span *older; /* in the list of all descriptions */

    /* Under the lock of whichever list has the span. */
    struct span *next, *previous;
    unsigned free_count;
    uint64_t free_slots[];
};

static inline struct slot span_slot(const struct span *span, size_t index)
{
    return (struct slot){&span->entries[index], span->first + index * span->slot_size};
}

/* The number of the slot that an address in the span belongs to. In a margin, it may be any number.
   The boundary is in the middle of the guard that two slots share. */
static inline size_t span_index(const struct span *span, uintptr_t address)
{
    const uint64_t offset = address - (uintptr_t)span->first - BACK_GUARD;
    return (size_t)(offset * span->reciprocal >> RECIPROCAL_BITS);
}

COMPAT_HOT void span_read(const struct span *span, size_t index, struct record *record)
{
    slot_read(span_slot(span, index), span->high_size, record);
}

/* The rest is for a caller that holds LOCK_SPANS. */

/* The newest of all descriptions, in use or not. */
struct span *span_newest(void);

/* A description with unused entries and no memory, or NULL. */
struct span *span_describe(unsigned size_class, unsigned slot_count);

/* Takes back a description whose memory has gone. */
void span_forget(struct span *span);

#endif
