/* The set of sites. */
#include <config.h>

#include "debug/stacks/site.h"

#include "debug/locks/lock.h"
#include "modules.h"
#include "runtime/options/options.h"

#include <string.h>

enum { PAGE_BITS = (SITE_BITS + 1) / 2, PAGE_LENGTH = 1 << PAGE_BITS };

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
        hash = hash_mix(hash, key->addresses[i]);
    const size_t length = key->file ? strlen(key->file) : 0;
    uint64_t word = 0;
    size_t done = 0;
    for (; done + sizeof word <= length; done += sizeof word) {
        memcpy(&word, key->file + done, sizeof word);
        hash = hash_mix(hash, word);
    }
    for (; done < length; done++)
        word = word << 8 | (unsigned char)key->file[done];
    return length > 0 ? hash_mix(hash, word) : hash;
}

static bool matches(const void *member, const void *context)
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

/* Whether the caller's code and the file name are constants of a module that stays loaded. */
static bool is_constant(const struct key *key, const struct module *module)
{
    const uintptr_t file = (uintptr_t)key->file;
    const struct compat_module *image = &module->image;
    return module->from_start &&
           (!file || (image->start <= file && file < image->end && file < image->writable));
}

/* Under LOCK_SITES. Stacks may use only half the numbers, so that a plain site can always have one.
 */
static const struct site *add(const struct key *key, size_t hash, struct place *const *places)
{
    const size_t number = sites.count;
    if (number >> (key->depth > 1 ? SITE_BITS - 1 : SITE_BITS))
        return NULL;
    const struct site ***page = &numbered[number >> PAGE_BITS];
    if (!*page)
        *page = intern_allocate(PAGE_LENGTH * sizeof(struct site *));
    char *file = key->file ? intern_string(key->file) : NULL;
    struct site *site = intern_allocate(sizeof *site + key->depth * sizeof(struct place *));
    if (!*page || !site || (key->file && !file))
        return NULL;
    *site = (struct site){.interned.hash = hash,
                          .number = (uint32_t)number,
                          .line = key->line,
                          .file = file,
                          .depth = key->depth};
    if (is_constant(key, places[0]->module)) {
        site->constant_caller = key->addresses[0];
        site->constant_file = key->file;
    }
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

const struct site *_Atomic site_recent[RECENT_SITES];

const struct site *site_refresh_recent(size_t slot, const char *file, int line, uintptr_t caller)
{
    const struct site *site = site_recent[slot];
    if (site && matches(site, &(struct key){file, line, &caller, 1}))
        return site;
    site = site_intern(file, line, &caller, 1);
    atomic_store_explicit(&site_recent[slot], site, memory_order_release);
    return site;
}

const struct site *site_numbered(uint32_t number)
{
    return numbered[number >> PAGE_BITS][number % PAGE_LENGTH];
}
