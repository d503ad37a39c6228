/* Whose damage it is, and where it starts. */
#include <config.h>

#include "debug/heap/guard.h"

#include "debug/heap/lookup.h"

/* The index of the first byte with another value, or the count. */
static size_t first_other(const unsigned char *bytes, size_t count, int value)
{
    if (count > 0 && bytes[0] == value && memcmp(bytes, bytes + 1, count - 1) == 0)
        return count;
    size_t index = 0;
    while (index < count && bytes[index] == value)
        index++;
    return index;
}

/* How many bytes of the front guard are not in the back guard of the block before. */
static size_t own_front(const unsigned char *user)
{
    const uintptr_t front = (uintptr_t)user - FRONT_GUARD;
    struct found before;
    if (!lookup_in(map_span(front), front, &before) || (uintptr_t)before.record.user > front ||
        before.record.status == STATUS_FREED)
        return FRONT_GUARD;
    const uintptr_t end = (uintptr_t)before.record.user + before.record.size + BACK_GUARD;
    return end - front <= BACK_GUARD ? FRONT_GUARD - (end - front) : FRONT_GUARD;
}

void guard_write_shared(unsigned char *user)
{
    const size_t count = own_front(user);
    memset(user - count, FILL_GUARD, count);
}

/* A slot that may be reused shares its guards with whatever comes, so only its bytes count. */
enum damage guard_damage(const struct record *record)
{
    enum damage damage = DAMAGE_NONE;
    if (record->status != STATUS_FREED && !guards_untouched(record->user, record->size)) {
        if (guard_first_damaged(record, DAMAGE_BEFORE) < 0)
            damage |= DAMAGE_BEFORE;
        if (guard_error(record->user + record->size))
            damage |= DAMAGE_AFTER;
    }
    if ((record->status == STATUS_FREED || record->type == _FREE_BLOCK) &&
        first_other(record->user, record->size, FILL_FREED) < record->size)
        damage |= DAMAGE_FREED;
    return damage;
}

ptrdiff_t guard_first_damaged(const struct record *record, enum damage damage)
{
    const unsigned char *user = record->user;
    if (damage == DAMAGE_FREED)
        return (ptrdiff_t)first_other(user, record->size, FILL_FREED);
    if (damage == DAMAGE_AFTER)
        return (ptrdiff_t)(record->size + first_other(user + record->size, BACK_GUARD, FILL_GUARD));
    const size_t count = own_front(user);
    return (ptrdiff_t)first_other(user - count, count, FILL_GUARD) - (ptrdiff_t)count;
}

bool guard_find_intruder(const struct record *record, struct record *intruder)
{
    struct found found;
    const uintptr_t user = (uintptr_t)record->user;
    if (!guard_error(record->user - FRONT_GUARD) || !lookup_in(map_span(user), user, &found))
        return false;
    while (found.index-- > 0) {
        span_read(found.span, found.index, intruder);
        if (intruder->status != STATUS_UNUSED && !guard_error(intruder->user - BACK_GUARD))
            return intruder->status != STATUS_FREED &&
                   guard_error(intruder->user + intruder->size) != 0;
    }
    return false;
}
