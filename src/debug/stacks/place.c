/* Looks a return address up once, and remembers the answer. */
#include <config.h>

#include "debug/stacks/place.h"

#include "debug/locks/lock.h"
#include "modules.h"

#include <string.h>

/* Parts of mangled names. The first that matches decides. */
static const struct {
    const char *part;
    enum cxx_use use;
} cxx_names[] = {
    {"_Znw", CXX_GIVES},
    {"__cxa_demangle", CXX_GIVES},
    {"_ZNSt6locale", CXX_KEEPS},
    {"_ZNSt3__16locale", CXX_KEEPS},
    {"_ZNSt8ios_base15sync_with_stdio", CXX_KEEPS},
    {"_ZNSt8ios_base13_M_grow_words", CXX_KEEPS},
    {"_ZNSt8ios_base17register_callback", CXX_KEEPS},
    {"_ZNSt13basic_filebuf", CXX_KEEPS},
    {"_M_cache", CXX_KEEPS},
    {"_M_initialize_", CXX_KEEPS},
    {"__use_cache", CXX_KEEPS},
    {"7num_get", CXX_KEEPS},
    {"7num_put", CXX_KEEPS},
    {"9money_get", CXX_KEEPS},
    {"9money_put", CXX_KEEPS},
    {"8messages", CXX_KEEPS},
    {"tzdb", CXX_KEEPS},
    {"_ZNSt7__cxx1112basic_string", CXX_STRING},
    {"_ZNSt7__cxx1115basic_stringbuf", CXX_STRING},
    {"_ZNSt3__112basic_string", CXX_STRING},
    {"_ZNSs", CXX_STRING},
    {"_ZNSb", CXX_STRING},
};

static enum cxx_use use_at(const struct module *module, uintptr_t return_address)
{
    const char *name = compat_module_function_at(&module->image, return_address - 1);
    for (size_t i = 0; name && i < sizeof cxx_names / sizeof *cxx_names; i++)
        if (strstr(name, cxx_names[i].part))
            return cxx_names[i].use;
    return name ? CXX_OTHER : CXX_UNNAMED;
}

/* Where the program exports its copy of a standard template, a third party may be bound to it. */
static bool is_shared_template(const struct module *module, uintptr_t return_address)
{
    static const char *const prefixes[] = {"_ZSt", "_ZNSt", "_ZNKSt", "_ZNSa", "_ZN9__gnu_cxx"};
    const char *name =
        module_foreign_cxx ? compat_module_function_at(&module->image, return_address - 1) : NULL;
    for (size_t i = 0; name && i < sizeof prefixes / sizeof *prefixes; i++)
        if (strncmp(name, prefixes[i], strlen(prefixes[i])) == 0)
            return true;
    return false;
}

static bool matches(const void *member, const void *address)
{
    const struct place *place = member;
    return place->address == *(const uintptr_t *)address && place->module->loaded;
}

struct place *place_at(uintptr_t address)
{
    static struct intern_set places;
    const size_t hash = hash_mix(0, address);
    struct place *place = intern_find(&places, hash, matches, &address);
    if (place)
        return place;

    struct module *module = module_at(address);
    const enum cxx_use use = module->role == ROLE_CXX ? use_at(module, address) : CXX_OTHER;
    const bool is_programs = module->role == ROLE_PROGRAM && !is_shared_template(module, address);
    lock_take(LOCK_SITES);
    place = intern_find(&places, hash, matches, &address);
    if (!place) {
        place = intern_allocate(sizeof *place);
        if (place)
            *place = (struct place){{hash}, address, module, use, is_programs, NULL};
        if (place && !intern_add(&places, &place->interned))
            place = NULL;
    }
    lock_drop(LOCK_SITES);
    return place;
}
