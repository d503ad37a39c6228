/* The list of modules. It only grows, so it is read without a lock. */
#include <config.h>

#include "debug/stacks/module.h"

#include "cxx.h"
#include "debug/locks/lock.h"
#include "debug/pools/intern.h"
#include "modules.h"

#include <string.h>

atomic_bool module_foreign_cxx;

static struct module *_Atomic modules;
static struct module nameless = {.image.path = "", .loaded = true};

static bool holds(const struct compat_module *image, uintptr_t address)
{
    return image->start <= address && address < image->end;
}

static enum role role_of(const struct compat_module *image)
{
    if (holds(image, (uintptr_t)&nameless) || compat_module_is(image, "libmsvccompat."))
        return ROLE_OURS;
    if (image->is_executable || compat_module_needs(image, "libmsvccompat-debug."))
        return ROLE_PROGRAM;
    return compat_module_is_cxx_runtime(image) ? ROLE_CXX : ROLE_OTHER;
}

/* A module that comes back at the same address is the same one, so that a program that reloads a
   plugin for ever does not grow. */
static struct module *find_or_add(const struct compat_module *image, bool from_start)
{
    for (struct module *module = modules; module; module = module->next)
        if (module->image.start == image->start && module->image.end == image->end &&
            module->image.dynamic == image->dynamic && strcmp(module->image.path, image->path) == 0)
            return module;

    const char *path = intern_string(image->path);
    struct module *module = path ? intern_allocate(sizeof *module) : NULL;
    if (!module)
        return NULL;
    module->image = *image;
    module->image.path = path;
    module->role = role_of(image);
    module->from_start = from_start;
    module->next = modules;
    if (module->role == ROLE_OTHER && compat_module_needs_cxx_runtime(image))
        module_foreign_cxx = true;
    modules = module;
    return module;
}

/* Passes are numbered once they are under way, so a later number saw a later list. */
static bool see(const struct compat_module *image, void *context)
{
    static unsigned long passes;
    unsigned long *pass = context;
    lock_take(LOCK_SITES);
    if (*pass == 0)
        *pass = ++passes;
    struct module *module = find_or_add(image, *pass == 1);
    if (module && module->last_seen < *pass) {
        module->last_seen = *pass;
        module->loaded = true;
    }
    lock_drop(LOCK_SITES);
    return false;
}

void module_refresh(void)
{
    unsigned long pass = 0;
    lock_delay_fork();
    compat_modules_each(see, &pass);
    lock_allow_fork();

    lock_take(LOCK_SITES);
    for (struct module *module = modules; module; module = module->next)
        if (module->last_seen < pass)
            module->loaded = false;
    lock_drop(LOCK_SITES);
}

static struct module *search(uintptr_t address)
{
    for (struct module *module = modules; module; module = module->next)
        if (module->loaded && holds(&module->image, address))
            return module;
    return &nameless;
}

struct module *module_at(uintptr_t address)
{
    /* The C library unloads modules of its own without calling dlclose. */
    struct module *module = search(address);
    if (module->from_start)
        return module;
    module_refresh();
    return search(address);
}
