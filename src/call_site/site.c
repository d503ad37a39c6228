/* The set of sites. */
#include <config.h>

#include "call_site/site.h"

#include "core/options.h"
#include "support/lock.h"

#include <string.h>

enum { PAGE_BITS = SITE_BITS / 2, PAGE_LENGTH = 1 << PAGE_BITS };

static struct intern_set sites;

/* By number, in two levels, so that nothing moves. */
static const struct site **numbered[PAGE_LENGTH];

struct key {
    const char *file;
    int line;
    const uintptr_t *addresses;
    size_t depth;
};

/* A file name counts by its contents: its address may be a buffer that the program reuses. */
static size_t hash_key(const struct key *key)
{
    size_t hash = (size_t)key->line;
    for (size_t i = 0; i < key->depth; i++)
        hash = intern_mix(hash, key->addresses[i]);
    const size_t length = key->file ? strlen(key->file) : 0;
    uint64_t word = 0;
    size_t done = 0;
    for (; done + sizeof word <= length; done += sizeof word) {
        memcpy(&word, key->file + done, sizeof word);
        hash = intern_mix(hash, word);
    }
    for (; done < length; done++)
        word = word << 8 | (unsigned char)key->file[done];
    return length > 0 ? intern_mix(hash, word) : hash;
}

static inline bool matches(const void *member, const void *context)
{
    const struct site *site = member;
    const struct key *key = context;
    if (site->line != key->line || site->depth != key->depth)
        return false;
    for (size_t i = 0; i < key->depth; i++)
        if (site->places[i]->address != key->addresses[i] || !site->places[i]->module->loaded)
            return false;
    return site->file && key->file ? strcmp(site->file, key->file) == 0 : site->file == key->file;
}

/* Under LOCK_SITES. */
static const struct site *add(const struct key *key, size_t hash, struct place *const *places)
{
    const size_t number = sites.count;
    if (number >> SITE_BITS)
        return NULL;
    const struct site ***page = &numbered[number >> PAGE_BITS];
    if (!*page)
        *page = intern_allocate(PAGE_LENGTH * sizeof(struct site *));
    char *file = key->file ? intern_string(key->file) : NULL;
    struct site *site = intern_allocate(sizeof *site + key->depth * sizeof(struct place *));
    if (!*page || !site || (key->file && !file))
        return NULL;
    *site = (struct site){{hash}, (uint32_t)number, key->line, file, key->depth};
    memcpy(site->places, places, key->depth * sizeof(struct place *));
    (*page)[number % PAGE_LENGTH] = site;
    return intern_add(&sites, &site->interned) ? site : NULL;
}

__attribute__((noinline)) static const struct site *create(const struct key *key, size_t hash)
{
    struct place *places[MAX_STACK_DEPTH];
    for (size_t i = 0; i < key->depth; i++) {
        places[i] = place_at(key->addresses[i]);
        if (!places[i])
            return NULL;
    }
    lock_take(LOCK_SITES);
    const struct site *site = intern_find(&sites, hash, matches, key);
    if (!site)
        site = add(key, hash, places);
    lock_drop(LOCK_SITES);
    return site;
}

const struct site *site_intern(const char *file, int line, const uintptr_t *addresses, size_t depth)
{
    const struct key key = {file, line, addresses, depth};
    const size_t hash = hash_key(&key);
    const struct site *site = intern_find(&sites, hash, matches, &key);
    return site ? site : create(&key, hash);
}

const struct site *site_numbered(uint32_t number)
{
    return numbered[number >> PAGE_BITS][number % PAGE_LENGTH];
}

void site_describe(int descriptor, const struct site *site)
{
    if (site->file && site->depth == 1)
        return;
    for (size_t i = 0; i < site->depth; i++)
        place_describe(descriptor, i == 0 ? "allocated by" : "called from", site->places[i]);
}
