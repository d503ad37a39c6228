/* Finds several of a module's functions and variables by name, with no memory but the stack. */
#ifndef COMPAT_LOOKUP_H
#define COMPAT_LOOKUP_H

#include "modules.h"

/* An address is set when its name is found, unless it is set already. */
struct compat_lookup {
    const char *const *names;
    uintptr_t *addresses;
    size_t count;
};

void compat_lookup_exported(const struct compat_module *module, const struct compat_lookup *lookup);

/* Reads the module's file, which also names what is not exported. Finds nothing if that is
   stripped, gone or replaced. No cancellation point. */
void compat_lookup_in_file(const struct compat_module *module, const struct compat_lookup *lookup);

#endif
