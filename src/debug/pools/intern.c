/* Permanent memory, straight from the kernel, and open-addressed sets that only grow. */
#include <config.h>

#include "debug/pools/intern.h"

#include "compat.h"

#include <string.h>

enum { CHUNK_SIZE = 64 * 1024, FIRST_TABLE_SIZE = 256 };

void *intern_allocate(size_t size)
{
    static char *next;
    static size_t room;
    size = (size + sizeof(uint64_t) - 1) & -sizeof(uint64_t);
    if (size > CHUNK_SIZE / 4)
        return compat_pages(size);
    if (size > room) {
        char *chunk = compat_pages(CHUNK_SIZE);
        if (!chunk)
            return NULL;
        next = chunk;
        room = CHUNK_SIZE;
    }
    next += size;
    room -= size;
    return next - size;
}

char *intern_string(const char *text)
{
    const size_t size = strlen(text) + 1;
    char *copy = intern_allocate(size);
    return copy ? memcpy(copy, text, size) : NULL;
}

size_t intern_hash(size_t hash, const void *bytes, size_t size)
{
    for (size_t done = 0; done < size; done += sizeof(uint64_t)) {
        uint64_t word = 0;
        memcpy(&word, (const char *)bytes + done,
               size - done < sizeof word ? size - done : sizeof word);
        hash = hash_mix(hash, word);
    }
    return hash;
}

static void insert(struct intern_table *table, struct interned *member)
{
    size_t slot = member->hash;
    while (table->slots[slot & table->mask])
        slot++;
    table->slots[slot & table->mask] = member;
}

/* The old table stays, because another thread may be reading it. */
static bool grow(struct intern_set *set)
{
    const struct intern_table *old = set->table;
    const size_t size = old ? 2 * (old->mask + 1) : FIRST_TABLE_SIZE;
    struct intern_table *table = intern_allocate(sizeof *table + size * sizeof *table->slots);
    if (!table)
        return false;
    table->mask = size - 1;
    for (size_t slot = 0; old && slot <= old->mask; slot++)
        if (old->slots[slot])
            insert(table, old->slots[slot]);
    set->table = table;
    return true;
}

bool intern_add(struct intern_set *set, struct interned *member)
{
    if ((!set->table || set->count > set->table->mask / 2) && !grow(set))
        return false;
    insert(set->table, member);
    set->count++;
    return true;
}
