/* Making and losing blocks, without leaving a copy of the address that a scan would find. */
#ifndef LOST_LOSE_H
#define LOST_LOSE_H

#include <stdlib.h>

#include <crtdbg.h>

#include "bytes.h"

typedef void *volatile holder;

enum { BLOCK_SIZE = 77, STALE_WORDS = 1024 };

/* Overwrites the dead part of the stack. */
__attribute__((noinline, unused)) static void fill_dead_frames(void *value)
{
    holder words[STALE_WORDS];
    for (size_t i = 0; i < STALE_WORDS; i++)
        words[i] = value;
    (void)words;
}

__attribute__((noinline, unused)) static void allocate_into(holder *place)
{
    *place = malloc(BLOCK_SIZE);
}

static inline void give_block(holder *place)
{
    allocate_into(place);
    fill_dead_frames(NULL);
}

/* Another request takes the place of the copies in the vector registers. */
static inline void drop_block(holder *place)
{
    *place = NULL;
    holder other = malloc(1);
    free(other);
    other = NULL;
    fill_dead_frames(NULL);
}

static inline void lose_block(void)
{
    holder place;
    give_block(&place);
    drop_block(&place);
}

/* Leaves the address all over the dead stack, from a distance below the caller. */
__attribute__((noinline, unused)) static void lose_far_below(void)
{
    holder gap[STALE_WORDS];
    for (size_t i = 0; i < STALE_WORDS; i++)
        gap[i] = NULL;
    allocate_into(&gap[0]);
    fill_dead_frames(gap[0]);
    gap[0] = NULL;
}

/* Whether a block is quiet while the place points to it, and is then reported, once. */
static inline bool keeps_block(holder *place)
{
    give_block(place);
    const bool quiet = msvccompat_report_lost() == 0;
    *place = NULL;
    return quiet && msvccompat_report_lost() == 1 && msvccompat_report_lost() == 0;
}

#endif
