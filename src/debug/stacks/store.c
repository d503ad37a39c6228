/* Stores each distinct site once. Recursion makes stacks without end, so as memory goes on them,
   new ones are cut shorter. */
#include <config.h>

#include "debug/stacks/store.h"

#include "debug/locks/lock.h"

#include <string.h>

enum { PAGE_LENGTH = 1 << 11, PAGE_COUNT = 1 << 12, MEBIBYTE = 1 << 20 };

/* The bytes of stacks from which a new one ends where it first repeats itself, soon after the
   frame that decides its owner, or at its caller. */
enum { CUT_RECURSION = 8 * MEBIBYTE, CUT_CALLERS = 64 * MEBIBYTE, CUT_ALL = 96 * MEBIBYTE };
enum { FEW_CALLERS = 3 };

static struct place nowhere = {.address = 1, .module = &module_nameless};
static struct place *const unknown_places[] = {&nowhere};
struct site store_unknown = {
    .depth = 1, .places = unknown_places, .types = {_CRT_BLOCK, _CRT_BLOCK}};

static struct intern_set sites;
static atomic_size_t stack_bytes;

/* By number, in two levels, so that nothing moves. Number 0 is the unknown site. */
static const struct site **numbered[PAGE_COUNT];

static bool has_source(const struct site *site, const char *file, int line)
{
    return site->line == line &&
           (site->file && file ? strcmp(site->file, file) == 0 : site->file == file);
}

/* A file name counts by its contents: its address may be a buffer that the program reuses. */
struct key {
    struct place *const *places;
    size_t depth;
    unsigned char types[2];
    const char *file;
    int line;
};

static bool matches(const void *member, const void *context)
{
    const struct site *site = member;
    const struct key *key = context;
    return site->depth == key->depth && memcmp(site->types, key->types, sizeof key->types) == 0 &&
           memcmp(site->places, key->places, key->depth * sizeof(struct place *)) == 0 &&
           has_source(site, key->file, key->line);
}

/* The next two run under LOCK_SITES. A site with a source shares the places of the plain one. */
static struct place *const *keep_places(const struct key *key)
{
    if (key->file || key->line)
        return key->places;
    const size_t size = key->depth * sizeof(struct place *);
    struct place **places = intern_allocate(size);
    stack_bytes += sizeof(struct site) + size;
    return places ? memcpy(places, key->places, size) : NULL;
}

static struct site *add(const struct key *key, size_t hash)
{
    const size_t number = sites.count + 1;
    if (number / PAGE_LENGTH >= PAGE_COUNT)
        return NULL;
    const struct site ***page = &numbered[number / PAGE_LENGTH];
    if (!*page)
        *page = intern_allocate(PAGE_LENGTH * sizeof(struct site *));
    struct site *site = *page ? intern_allocate(sizeof *site) : NULL;
    if (!site)
        return NULL;
    site->interned.hash = hash;
    site->number = (uint32_t)number;
    site->line = key->line;
    site->file = key->file ? intern_string(key->file) : NULL;
    site->constant_file = site->file;
    site->depth = key->depth;
    site->places = keep_places(key);
    memcpy(site->types, key->types, sizeof site->types);
    if (!site->places || (key->file && !site->file))
        return NULL;
    (*page)[number % PAGE_LENGTH] = site;
    return intern_add(&sites, &site->interned) ? site : NULL;
}

static struct site *find(const struct key *key, size_t hash, bool may_add)
{
    struct site *site = intern_find(&sites, hash, matches, key);
    if (site || !may_add)
        return site;
    lock_take(LOCK_SITES);
    site = intern_find(&sites, hash, matches, key);
    if (!site)
        site = add(key, hash);
    lock_drop(LOCK_SITES);
    return site;
}

static unsigned char type_for(bool is_programs)
{
    return is_programs ? _NORMAL_BLOCK : _CRT_BLOCK;
}

static struct site *find_stack(const struct stack *stack, const struct verdict *verdict,
                               size_t depth, bool may_add)
{
    const struct key key = {
        .places = stack->places,
        .depth = depth,
        .types = {type_for(verdict->owns_malloc), type_for(verdict->owns_others)}};
    size_t hash = 0;
    for (size_t i = 0; i < depth; i++)
        hash = 31 * hash + stack->places[i]->interned.hash;
    return find(&key, hash_mix(0, hash), may_add);
}

/* The depth that includes the first repeated frame after those that decide the owner. */
static size_t depth_of_recursion(const struct stack *stack, const struct verdict *verdict)
{
    for (size_t i = verdict->depth; i < stack->depth; i++)
        for (size_t earlier = verdict->depth - 1; earlier < i; earlier++)
            if (stack->places[earlier] == stack->places[i])
                return i + 1;
    return stack->depth;
}

struct site *store_stack(const struct stack *stack, const struct verdict *verdict)
{
    const size_t bytes = stack_bytes;
    size_t depth = stack->depth;
    struct site *site = find_stack(stack, verdict, depth, bytes < CUT_RECURSION);
    if (!site) {
        depth = depth_of_recursion(stack, verdict);
        site = find_stack(stack, verdict, depth, bytes < CUT_CALLERS);
    }
    if (!site && depth > verdict->depth + FEW_CALLERS)
        depth = verdict->depth + FEW_CALLERS;
    if (!site)
        site = find_stack(stack, verdict, depth, bytes < CUT_ALL);
    if (!site)
        site = find_stack(stack, verdict, 1, true);
    return site ? site : &store_unknown;
}

static bool is_constant_of(const struct module *module, const char *text)
{
    return module->stays && (uintptr_t)text >= module->image.start &&
           (uintptr_t)text < module->image.writable;
}

const struct site *store_source_by_text(struct site *plain, const char *file, int line)
{
    struct site *site = plain->latest_with_source;
    if (site && has_source(site, file, line)) {
        if (site->constant_file == site->file && is_constant_of(plain->places[0]->module, file))
            site->constant_file = file;
        return site;
    }
    /* Its caller may be inside the store. */
    if (plain == &store_unknown)
        return plain;

    const int saved_errno = errno;
    const struct key key = {
        plain->places, plain->depth, {plain->types[0], plain->types[1]}, file, line};
    const size_t hash = hash_mix(plain->interned.hash, (uint64_t)line);
    site = find(&key, intern_hash(hash, file, file ? strlen(file) : 0), true);
    atomic_store_explicit(&plain->latest_with_source, site, memory_order_release);
    errno = saved_errno;
    return site ? site : plain;
}

const struct site *site_numbered(uint32_t number)
{
    return number ? numbered[number / PAGE_LENGTH][number % PAGE_LENGTH] : &store_unknown;
}
