/* Calls into the C++ runtime without linking it, so that C programs do not gain it. */
#include <config.h>

#include "compat.h"
#include "cxx.h"
#include "modules.h"

#define DEMANGLE "__cxa_demangle"

static const char *const runtimes[] = {"libstdc++.", "libc++.", "libc++abi."};
enum { RUNTIME_COUNT = sizeof runtimes / sizeof *runtimes };

#if HAVE_WEAK_REFERENCES
extern void linked_release_pool(void) __asm__("_ZN9__gnu_cxx9__freeresEv") __attribute__((weak));
#define LINKED(function) (function)
#else
#define LINKED(function) NULL
#endif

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
