/* A module with a hidden C++ runtime has operators of its own, which call malloc and free.
   So its malloc may be a new. And any free may be its delete, which tail calls take off the stack.
 */
#include <config.h>

#include "debug/heap/routine.h"

#include <lookup.h> /* compat's, and not this folder's */

static bool defines_operators(const struct compat_module *image,
                              void (*search)(const struct compat_module *,
                                             const struct compat_lookup *))
{
    static const char *const names[] = {"_Znw" MANGLED_SIZE_T, "_ZdlPv"};
    uintptr_t addresses[] = {0, 0};
    search(image, &(struct compat_lookup){names, addresses, sizeof names / sizeof *names});
    return addresses[0] || addresses[1];
}

static bool hides_operators(struct module *module)
{
    if (module->operators == OPERATORS_UNKNOWN) {
        const int saved_errno = errno;
        const bool hides = module->loaded &&
                           !defines_operators(&module->image, compat_lookup_exported) &&
                           defines_operators(&module->image, compat_lookup_in_file);
        module->operators = hides ? OPERATORS_HIDDEN : OPERATORS_SHARED;
        errno = saved_errno;
    }
    return module->operators == OPERATORS_HIDDEN;
}

static bool any_hides_operators(void)
{
    struct module *module = module_newest();
    while (module && !(module->loaded && hides_operators(module)))
        module = module->next;
    return module != NULL;
}

bool routine_is_wrong(const struct record *record, enum family releaser)
{
    if (record->family == releaser)
        return false;
    if (record->family == FAMILY_MALLOC) {
        const struct place *maker = record_site(record)->places[0];
        return maker->use != CXX_GIVES && !hides_operators(maker->module);
    }
    return releaser != FAMILY_MALLOC || !any_hides_operators();
}
