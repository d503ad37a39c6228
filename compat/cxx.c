/* Calls into the C++ runtime without linking it, so that C programs do not gain it. */
#include <config.h>

#include "compat.h"
#include "cxx.h"
#include "modules.h"

#define GET_NEW_HANDLER "_ZSt15get_new_handlerv"
#define SET_NEW_HANDLER "_ZSt15set_new_handlerPFvvE"
#define THROW_BAD_ALLOC "_ZSt17__throw_bad_allocv"
#define DEMANGLE "__cxa_demangle"

static const char *const runtimes[] = {"libstdc++.", "libc++.", "libc++abi."};
enum { RUNTIME_COUNT = sizeof runtimes / sizeof *runtimes };

/* A weak reference finds a runtime that is linked statically, and a search of the modules finds
   one that came later, with a plugin. */
#if HAVE_WEAK_REFERENCES
extern void linked_get_new_handler(void) __asm__(GET_NEW_HANDLER) __attribute__((weak));
extern void linked_set_new_handler(void) __asm__(SET_NEW_HANDLER) __attribute__((weak));
extern void linked_throw_bad_alloc(void) __asm__(THROW_BAD_ALLOC) __attribute__((weak));
extern void linked_release_pool(void) __asm__("_ZN9__gnu_cxx9__freeresEv") __attribute__((weak));
#define LINKED(function) (function)
#else
#define LINKED(function) NULL
#endif

static compat_function find(compat_function linked, const char *name)
{
    return linked ? linked : compat_cxx_export(name);
}

bool compat_module_is_cxx_runtime(const struct compat_module *module)
{
    for (size_t i = 0; i < RUNTIME_COUNT; i++)
        if (compat_module_is(module, runtimes[i]))
            return true;
    return false;
}

bool compat_module_needs_cxx_runtime(const struct compat_module *module)
{
    for (size_t i = 0; i < RUNTIME_COUNT; i++)
        if (compat_module_needs(module, runtimes[i]))
            return true;
    return false;
}

compat_function compat_cxx_export(const char *name)
{
    compat_function function = NULL;
    for (size_t i = 0; i < RUNTIME_COUNT && !function; i++)
        function = compat_export_of(runtimes[i], name);
    return function;
}

compat_function compat_cxx_get_new_handler(void)
{
    const compat_function get = find(LINKED(linked_get_new_handler), GET_NEW_HANDLER);
    return get ? ((compat_function(*)(void))get)() : NULL;
}

compat_function compat_cxx_set_new_handler(compat_function handler)
{
    const compat_function set = find(LINKED(linked_set_new_handler), SET_NEW_HANDLER);
    return set ? ((compat_function(*)(compat_function))set)(handler) : NULL;
}

void compat_cxx_throw_bad_alloc(void)
{
    const compat_function throw_it = find(LINKED(linked_throw_bad_alloc), THROW_BAD_ALLOC);
    if (throw_it)
        throw_it();
}

char *compat_cxx_demangle(const char *symbol)
{
    typedef char *(*demangler)(const char *, char *, size_t *, int *);
    if (symbol[0] != '_' || symbol[1] != 'Z')
        return NULL;
    const demangler demangle = (demangler)compat_cxx_export(DEMANGLE);
    return demangle ? demangle(symbol, NULL, NULL, NULL) : NULL;
}

void compat_cxx_release_static_pool(void)
{
    const compat_function release = LINKED(linked_release_pool);
    if (release && release != compat_cxx_export("_ZN9__gnu_cxx9__freeresEv"))
        release();
}
