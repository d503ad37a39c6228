/* The list of modules. It only grows, so it is read without a lock. */
#include <config.h>

#include "debug/stacks/module.h"

#include "cxx.h"
#include "debug/locks/lock.h"
#include "debug/pools/intern.h"

#include <string.h>

struct module module_nameless = {.image.path = ""};
atomic_bool module_unloading_is_seen;

static struct module *_Atomic modules;
static atomic_ulong unloaded_count;

static bool holds(const struct compat_module *image, uintptr_t address)
{
    return image->start <= address && address < image->end;
}

static enum role role_of(const struct compat_module *image)
{
    if (holds(image, (uintptr_t)&modules) || compat_module_is(image, "libmsvccompat."))
        return ROLE_OURS;
    if (image->is_executable || compat_module_needs(image, "libmsvccompat-debug."))
        return ROLE_PROGRAM;
    return compat_module_is_cxx_runtime(image) ? ROLE_CXX : ROLE_OTHER;
}

static bool is_loader(const struct compat_module *image)
{
    return compat_module_is(image, "ld-") || compat_module_is(image, "ld.so") ||
           compat_module_is(image, "ld64.so");
}

static size_t build_of(const struct compat_module *image)
{
    const void *bytes;
    const size_t size = compat_module_identity(image, &bytes);
    return intern_hash(0, bytes, size);
}

static bool is_like(const struct module *module, const struct compat_module *image)
{
    return module->image.start == image->start && module->image.end == image->end &&
           module->image.dynamic == image->dynamic &&
           module->image.unwind_index == image->unwind_index &&
           strcmp(module->image.path, image->path) == 0;
}

/* The next three run under LOCK_SITES. */
static void forget(struct module *module)
{
    unloaded_count++;
    module->loaded = false;
    compat_functions_close(module->functions);
    module->functions = NULL;
}

static struct module *add(const struct compat_module *image, size_t build, bool from_start,
                          bool stays)
{
    const char *path = intern_string(image->path);
    struct module *module = path ? intern_allocate(sizeof *module) : NULL;
    if (!module)
        return &module_nameless;
    module->image = *image;
    module->image.path = path;
    module->role = role_of(image);
    module->from_start = from_start;
    module->stays = stays || module->role == ROLE_OURS;
    module->is_loader = is_loader(image);
    module->has_cxx = module->role == ROLE_OTHER && (compat_module_needs_cxx_runtime(image) ||
                                                     compat_module_mentions(image, "_Z"));
    module->loaded = true;
    module->build = build;
    module->next = modules;
    modules = module;
    return module;
}

/* A build that comes back at the same address is the same module, so that a program that reloads a
   plugin for ever does not grow. */
static struct module *find_or_add(const struct compat_module *image)
{
    for (struct module *module = modules; module; module = module->next) {
        if (module->loaded && is_like(module, image))
            return module;
        if (module->loaded && module->image.start < image->end && image->start < module->image.end)
            forget(module);
    }
    const size_t build = build_of(image);
    for (struct module *module = modules; module; module = module->next)
        if (!module->from_start && module->build == build && is_like(module, image)) {
            module->loaded = true;
            return module;
        }
    return add(image, build, false, false);
}

/* The debug library may itself have come with a plugin. What is listed up to the loader did not. */
static bool add_from_start(const struct compat_module *image, void *context)
{
    bool *passed_loader = context;
    lock_take(LOCK_SITES);
    add(image, 0, true, !*passed_loader);
    lock_drop(LOCK_SITES);
    *passed_loader |= is_loader(image) || !COMPAT_FINDS_MODULES_FREELY;
    return false;
}

void module_refresh(void)
{
    if (!modules)
        compat_modules_each(add_from_start, &(bool){false});
}

/* Later modules come first in the list. Where unloading is seen, the debug library came with the
   executable, and so did all that was there at the start. */
unsigned long module_forget_unloaded(void)
{
    for (struct module *module = modules; module; module = module->next) {
        if (module->from_start && module_unloading_is_seen)
            break;
        if (module->stays || !module->loaded || compat_module_remains(&module->image))
            continue;
        lock_take(LOCK_SITES);
        /* Another thread may have loaded it again. Then it is found anew at its next use. */
        if (module->loaded)
            forget(module);
        lock_drop(LOCK_SITES);
    }
    return unloaded_count;
}

struct module *module_newest(void)
{
    return modules;
}

struct module *module_at(uintptr_t address)
{
    struct module *module = modules;
    while (module && !(module->loaded && holds(&module->image, address)))
        module = module->next;
    if (module && module_is_dependable(module))
        return module;

    struct compat_module image;
    if (!compat_module_at(address, &image))
        return &module_nameless;
    if (module && is_like(module, &image))
        return module;
    lock_take(LOCK_SITES);
    module = find_or_add(&image);
    lock_drop(LOCK_SITES);
    return module;
}
