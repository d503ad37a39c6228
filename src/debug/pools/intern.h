/* Memory that lasts as long as the process, and sets of things made from it. Finding takes no
   lock; everything else is done under LOCK_SITES. */
#ifndef DEBUG_POOLS_INTERN_H
#define DEBUG_POOLS_INTERN_H

#include "runtime/hash.h"

#include <stdatomic.h>
#include <stdbool.h>

/* Zeroed memory, or NULL. */
void *intern_allocate(size_t size);
char *intern_string(const char *text);

/* Mixes bytes into a hash. Takes no lock. */
size_t intern_hash(size_t hash, const void *bytes, size_t size);

/* The first member of anything in a set. */
struct interned {
    size_t hash;
};

struct intern_table {
    size_t mask;
    struct interned *_Atomic slots[];
};

struct intern_set {
    struct intern_table *_Atomic table;
    size_t count;
};

static inline void *intern_find(const struct intern_set *set, size_t hash,
                                bool (*matches)(const void *member, const void *key),
                                const void *key)
{
    const struct intern_table *table = set->table;
    for (size_t slot = hash; table; slot++) {
        struct interned *member = table->slots[slot & table->mask];
        if (!member || (member->hash == hash && matches(member, key)))
            return member;
    }
    return NULL;
}

/* False when there is no memory. */
bool intern_add(struct intern_set *set, struct interned *member);

#endif
