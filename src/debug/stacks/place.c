/* Looks a return address up once, and remembers the answer. */
#include <config.h>

#include "debug/stacks/place.h"

#include "debug/locks/lock.h"

static struct intern_set places;

struct key {
    uintptr_t address;
    const struct module *module;
};

static bool matches(const void *member, const void *context)
{
    const struct place *place = member;
    const struct key *key = context;
    return place->address == key->address && place->module == key->module;
}

static bool matches_loaded(const void *member, const void *address)
{
    const struct place *place = member;
    return place->address == *(const uintptr_t *)address && place->module->loaded;
}

/* These two run under LOCK_SITES. */
static enum cxx_use use_at(struct module *module, uintptr_t address, bool *is_exported)
{
    if (module->role == ROLE_OURS)
        return CXX_GIVES;
    if (module->role == ROLE_OTHER && !compat_module_is(&module->image, "libc.so"))
        return CXX_NONE;
    if (!module->functions)
        module->functions = compat_functions_open(&module->image);
    const char *name = module->functions
                           ? compat_functions_find(module->functions, address - 1, is_exported)
                           : NULL;
    if (module->role == ROLE_OTHER)
        return cxx_use_in_libc(name);
    const enum cxx_use use = cxx_use_of(name);
    return use == CXX_NONE && module->role == ROLE_CXX ? CXX_OTHER : use;
}

static struct place *add(struct module *module, uintptr_t address, size_t hash)
{
    struct place *place = intern_allocate(sizeof *place);
    if (!place)
        return NULL;
    place->interned.hash = hash;
    place->address = address;
    place->module = module;
    place->rule = compat_frame_rule_at(&module->image, address);
    place->follows_call = compat_follows_call(&module->image, address);
    place->use = use_at(module, address, &place->is_exported);
    return intern_add(&places, &place->interned) ? place : NULL;
}

static struct place *find_or_add(struct module *module, uintptr_t address)
{
    const struct key key = {address, module};
    const size_t hash = hash_mix(0, address);
    struct place *place = intern_find(&places, hash, matches, &key);
    if (place)
        return place;
    lock_take(LOCK_SITES);
    place = intern_find(&places, hash, matches, &key);
    if (!place)
        place = add(module, address, hash);
    lock_drop(LOCK_SITES);
    return place;
}

struct place *place_in_module(uintptr_t address)
{
    struct place *place = intern_find(&places, hash_mix(0, address), matches_loaded, &address);
    if (place && module_is_dependable(place->module))
        return place;
    struct module *module = module_at(address - 1);
    return module == &module_nameless ? NULL : find_or_add(module, address);
}

struct place *place_at(uintptr_t address)
{
    struct place *place = place_in_module(address);
    return place ? place : find_or_add(&module_nameless, address);
}
