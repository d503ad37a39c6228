/* Writes and checks the bytes around a block, and those of a freed one.

   The first half of a block's front guard may also be the back guard of the block before. Damage
   there is then that block's, and nothing that happens to this one repairs it. */
#ifndef DEBUG_HEAP_GUARD_H
#define DEBUG_HEAP_GUARD_H

#include "debug/heap/record.h"

#include <string.h>

_Static_assert(BACK_GUARD == sizeof(uint64_t) && FRONT_GUARD == 2 * BACK_GUARD, "guards are words");

/* The bits that are wrong in a word of a guard. */
static inline uint64_t guard_error(const unsigned char *guard)
{
    uint64_t word;
    memcpy(&word, guard, sizeof word);
    return word ^ UINT64_MAX / 0xFF * FILL_GUARD;
}

enum damage guard_damage(const struct record *record);

/* The part of guard_write that must look at the block before. */
void guard_write_shared(unsigned char *user);

/* In memory that is borrowed, the shared half has no value yet and must not be read. */
COMPAT_HOT void guard_write(unsigned char *user, size_t size, bool borrowed)
{
    memset(user - BACK_GUARD, FILL_GUARD, BACK_GUARD);
    memset(user + size, FILL_GUARD, BACK_GUARD);
    if (borrowed || guard_error(user - FRONT_GUARD))
        guard_write_shared(user);
}

COMPAT_HOT bool guards_untouched(const unsigned char *user, size_t size)
{
    return (guard_error(user - FRONT_GUARD) | guard_error(user - BACK_GUARD) |
            guard_error(user + size)) == 0;
}

/* The first byte with one kind of damage, counted from the start of the block. */
ptrdiff_t guard_first_damaged(const struct record *record, enum damage damage);

/* The earlier block whose overrun reaches this one's front guard, if there is one. The caller holds
   LOCK_SPANS. */
bool guard_find_intruder(const struct record *record, struct record *intruder);

#endif
