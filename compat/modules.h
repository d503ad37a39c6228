/* The executable and the shared libraries. These take the loader's list lock, so the
   caller holds none of the heap's. Without ELF there appear to be no modules. */
#ifndef COMPAT_MODULES_H
#define COMPAT_MODULES_H

#include "compat.h"

struct compat_module {
    const char *path; /* empty for the executable */
    uintptr_t bias;   /* address in memory minus address in the file */
    uintptr_t start, end;
    uintptr_t writable; /* where the first writable segment starts */
    const void *dynamic;
    bool is_executable;
};

/* Visits the loaded modules, the executable first, until the visitor returns true. */
typedef bool (*compat_module_visitor)(const struct compat_module *module, void *context);
bool compat_modules_each(compat_module_visitor visit, void *context);

/* Whether the module's file name, or that of a direct dependency, starts with the prefix. */
bool compat_module_is(const struct compat_module *module, const char *prefix);
bool compat_module_needs(const struct compat_module *module, const char *prefix);

/* The name of the exported function that contains the address, or NULL. */
const char *compat_module_function_at(const struct compat_module *module, uintptr_t address);

/* Finds a loaded module by the prefix of its file name. */
bool compat_module_named(const char *prefix, struct compat_module *found);

/* The default version of a function that a loaded module exports, or NULL. The module is chosen
   by name or by an address inside it. Unlike dlsym, these see into RTLD_LOCAL modules, work in a
   static program, and do not wait for another thread's dlopen to finish. */
compat_function compat_export_of(const char *prefix, const char *name);
compat_function compat_export_beside(uintptr_t address, const char *name);

#endif
