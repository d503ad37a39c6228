/* Looks for the parts of a C++ runtime in the modules' symbol tables. */
#include <config.h>

#include "cxx_runtime.h"

#include "cxx.h"
#include "lookup.h"

#include <string.h>

#define GET_NEW_HANDLER "_ZSt15get_new_handlerv"
#define SET_NEW_HANDLER "_ZSt15set_new_handlerPFvvE"
#define THROW_BAD_ALLOC "_ZSt17__throw_bad_allocv"

static const char *const names[CXX_PART_COUNT] = {
    [CXX_GET_NEW_HANDLER] = GET_NEW_HANDLER,
    [CXX_SET_NEW_HANDLER] = SET_NEW_HANDLER,
    [CXX_THROW_BAD_ALLOC] = THROW_BAD_ALLOC,
    [CXX_ALLOCATE_EXCEPTION] = "__cxa_allocate_exception",
    [CXX_THROW] = "__cxa_throw",
    [CXX_BEGIN_CATCH] = "__cxa_begin_catch",
    [CXX_END_CATCH] = "__cxa_end_catch",
    [CXX_BAD_ALLOC_TYPE] = "_ZTISt9bad_alloc",
    [CXX_BAD_ALLOC_TABLE] = "_ZTVSt9bad_alloc",
    [CXX_EXCEPTION_TYPE] = "_ZTISt9exception",
    [CXX_DERIVED_TYPE_TABLE] = "_ZTVN10__cxxabiv120__si_class_type_infoE",
};

/* A reference makes an executable export its static definition, which then displaces a plugin's.
   That is harmless for these three. For the other parts it would mix two runtimes' state. */
#if HAVE_WEAK_REFERENCES
extern void linked_get_new_handler(void) __asm__(GET_NEW_HANDLER) __attribute__((weak));
extern void linked_set_new_handler(void) __asm__(SET_NEW_HANDLER) __attribute__((weak));
extern void linked_throw_bad_alloc(void) __asm__(THROW_BAD_ALLOC) __attribute__((weak));
#define LINKED(function, name) ((uintptr_t)(function))
#else
#define LINKED(function, name) ((uintptr_t)compat_cxx_export(name))
#endif

/* What the loader bound this library's own references to. */
static struct cxx_runtime linked_runtime(void)
{
    return (struct cxx_runtime){{
        [CXX_GET_NEW_HANDLER] = LINKED(linked_get_new_handler, GET_NEW_HANDLER),
        [CXX_SET_NEW_HANDLER] = LINKED(linked_set_new_handler, SET_NEW_HANDLER),
        [CXX_THROW_BAD_ALLOC] = LINKED(linked_throw_bad_alloc, THROW_BAD_ALLOC),
    }};
}

struct holder {
    uintptr_t address;
    struct compat_module *found;
};

static bool holds(const struct compat_module *module, void *context)
{
    const struct holder *holder = context;
    *holder->found = *module;
    return holder->address - module->start < module->end - module->start;
}

/* Unlike compat_module_at, this tells the executable apart, and works in a static program. */
static bool module_holding(uintptr_t address, struct compat_module *found)
{
    return compat_modules_each(holds, &(struct holder){address, found});
}

static void add_exported(const struct compat_module *module, struct cxx_runtime *runtime,
                         size_t part_count)
{
    compat_lookup_exported(module, &(struct compat_lookup){names, runtime->parts, part_count});
}

/* What the module holds itself. Returns whether that is a runtime which it does not export. */
static bool own_runtime(const struct compat_module *module, struct cxx_runtime *runtime)
{
    *runtime = (struct cxx_runtime){0};
    add_exported(module, runtime, CXX_PART_COUNT);
    if (runtime->parts[CXX_THROW] || compat_module_needs_cxx_runtime(module))
        return false;
    compat_lookup_in_file(module, &(struct compat_lookup){names, runtime->parts, CXX_PART_COUNT});
    return true;
}

/* Two modules, of which one may need the other. */
struct pair {
    struct compat_module *module;
    bool related;
};

static bool needs(const struct compat_module *module, const struct compat_module *needed)
{
    const char *slash = strrchr(needed->path, '/');
    return !needed->is_executable && compat_module_needs(module, slash ? slash + 1 : needed->path);
}

static bool step_to_parent(const struct compat_module *earlier, void *context)
{
    struct pair *pair = context;
    if (earlier->start == pair->module->start)
        return true;
    pair->related = needs(earlier, pair->module);
    if (pair->related)
        *pair->module = *earlier;
    return pair->related;
}

/* Whether the address is in a module that came with the executable, which every other sees first.
 */
static bool is_global(uintptr_t address)
{
    struct compat_module module;
    bool found = address && module_holding(address, &module);
    while (found && !module.is_executable) {
        struct pair pair = {&module, false};
        compat_modules_each(step_to_parent, &pair);
        found = pair.related;
    }
    return found;
}

static struct cxx_runtime global_runtime(void)
{
    struct cxx_runtime runtime = linked_runtime();
    for (size_t part = 0; part < CXX_PART_COUNT; part++)
        if (!is_global(runtime.parts[part]))
            runtime.parts[part] = 0;
    return runtime;
}

/* libc++ keeps most of the parts in libc++abi. */
static bool serves(const struct compat_module *runtime, const struct compat_module *client)
{
    return compat_module_is_cxx_runtime(runtime) &&
           (needs(client, runtime) ||
            (compat_module_is(runtime, "libc++abi.") && compat_module_needs(client, "libc++.")));
}

struct search {
    const struct compat_module *client; /* or NULL, for any module's exports */
    cxx_runtime_test test;
    struct cxx_runtime *found;
};

static bool try_module(const struct compat_module *module, void *context)
{
    const struct search *search = context;
    if (search->client && !serves(module, search->client))
        return false;
    *search->found = (struct cxx_runtime){0};
    add_exported(module, search->found, CXX_PART_COUNT);
    return search->test(search->found);
}

static bool offer(const struct search *search, struct cxx_runtime runtime)
{
    *search->found = runtime;
    return search->test(search->found);
}

static bool search_for_client(struct search *search)
{
    struct cxx_runtime own;
    const bool hidden = own_runtime(search->client, &own);
    return (hidden && offer(search, own)) || offer(search, global_runtime()) ||
           offer(search, own) || compat_modules_each(try_module, search);
}

bool compat_cxx_runtime_for(const void *caller, cxx_runtime_test test, struct cxx_runtime *found)
{
    struct compat_module client;
    struct search anywhere = {NULL, test, found};
    if ((module_holding((uintptr_t)caller, &client) &&
         search_for_client(&(struct search){&client, test, found})) ||
        offer(&anywhere, linked_runtime()) || compat_modules_each(try_module, &anywhere))
        return true;
    *found = (struct cxx_runtime){0};
    return false;
}

void compat_cxx_runtime_at(uintptr_t address, struct cxx_runtime *found)
{
    struct compat_module module;
    *found = (struct cxx_runtime){0};
    if (module_holding(address, &module))
        own_runtime(&module, found);
}

struct tour {
    void (*visit)(const struct cxx_runtime *runtime);
};

static bool visit_exported(const struct compat_module *module, void *context)
{
    struct cxx_runtime runtime = {0};
    if (compat_module_is_cxx_runtime(module) || !compat_module_needs_cxx_runtime(module))
        add_exported(module, &runtime, CXX_SET_NEW_HANDLER + 1);
    if (compat_cxx_has_handler(&runtime))
        ((const struct tour *)context)->visit(&runtime);
    return false;
}

void compat_cxx_each_with_handler(const void *caller,
                                  void (*visit)(const struct cxx_runtime *runtime))
{
    struct cxx_runtime runtime;
    if (!compat_cxx_runtime_for(caller, compat_cxx_has_handler, &runtime))
        return;
    visit(&runtime);
    compat_modules_each(visit_exported, &(struct tour){visit});
}

bool compat_cxx_has_handler(const struct cxx_runtime *runtime)
{
    return runtime->parts[CXX_GET_NEW_HANDLER] && runtime->parts[CXX_SET_NEW_HANDLER];
}

compat_function compat_cxx_get_new_handler(const struct cxx_runtime *runtime)
{
    const uintptr_t get = runtime->parts[CXX_GET_NEW_HANDLER];
    return get ? ((compat_function(*)(void))get)() : NULL;
}

compat_function compat_cxx_set_new_handler(const struct cxx_runtime *runtime,
                                           compat_function handler)
{
    const uintptr_t set = runtime->parts[CXX_SET_NEW_HANDLER];
    return set ? ((compat_function(*)(compat_function))set)(handler) : NULL;
}
