/* Recognises a stack that was seen before, without unwinding it.

   Where a walk leads depends only on the words that it reads. A trail lists them, in order:

       stack  | ... | return address | ... | saved frame pointer | return address | ...
              ^ sp  ^ offset               ^ offset              ^ offset

   Offsets and frame addresses are relative to the stack pointer, so one trail serves every thread
   and holds no pointer into a stack. Checking it is a run of independent loads. It stops at the
   first difference, so it reads only what a walk would. */
#ifndef DEBUG_STACKS_TRAIL_H
#define DEBUG_STACKS_TRAIL_H

#include "debug/stacks/site.h"

/* The word is a return address, or a frame's address less the stack pointer. Neither can pass for
   the other, so a mark need not say which it is. */
struct mark {
    intptr_t offset;
    uintptr_t word;
};

/* Never changes. Its last mark cannot match, which saves the loop a second test. */
struct trail {
    uintptr_t start, caller; /* the instruction where it begins, and the origin's */
    uintptr_t fp_mask, fp;   /* the frame pointer at the start, if it matters */
    struct site *site;
    const struct mark *last;
    const struct trail *next; /* of the same site */
    struct mark marks[];
};

/* A cache, which any thread may write. A search starts at a slot that the caller and the stack
   pointer choose, and the word that differs from the trail there chooses the next slot. */
enum { TRAIL_SLOT_BITS = 14, TRAIL_HOPS = 6 };
extern const struct trail *_Atomic trail_slots[1 << TRAIL_SLOT_BITS];

COMPAT_HOT uint64_t trail_first_key(const struct compat_frame *start, uintptr_t caller)
{
    return hash_spread(caller ^ (uint64_t)start->sp << 16);
}

COMPAT_HOT const struct trail *_Atomic *trail_slot(uint64_t key)
{
    return &trail_slots[key >> (64 - TRAIL_SLOT_BITS)];
}

/* If the stack does not follow the trail, moves the key on. */
COMPAT_HOT bool trail_follows(const struct trail *trail, const struct compat_frame *start,
                              uintptr_t caller, uint64_t *key)
{
    const uintptr_t sp = start->sp;
    uintptr_t word = 1;
    if (trail->caller == caller && trail->start == start->address &&
        ((start->fp - sp) & trail->fp_mask) == trail->fp) {
        const struct mark *mark = trail->marks;
        while ((word = compat_frame_word(sp + (uintptr_t)mark->offset)) == mark->word ||
               word - sp == mark->word)
            mark++;
        if (mark == trail->last)
            return true;
    }
    *key = hash_spread(*key + word);
    return false;
}

/* The site of this stack, or NULL. */
COMPAT_HOT struct site *trail_find(const struct compat_frame *start, uintptr_t caller)
{
    uint64_t key = trail_first_key(start, caller);
    for (size_t hop = 0; hop < TRAIL_HOPS; hop++) {
        const struct trail *trail = atomic_load_explicit(trail_slot(key), memory_order_acquire);
        if (!trail)
            break;
        if (trail_follows(trail, start, caller, &key))
            return trail->site;
    }
    return NULL;
}

/* Notes that the first frames of this stack lead to the site. The caller holds no lock. */
void trail_remember(struct site *site, const struct compat_frame *start, size_t depth);

/* Empties the cache. */
void trail_forget_all(void);

#endif
