/* The C++ runtime, when the process has one. */
#ifndef COMPAT_CXX_H
#define COMPAT_CXX_H

#include "modules.h"

bool compat_module_is_cxx_runtime(const struct compat_module *module);
bool compat_module_needs_cxx_runtime(const struct compat_module *module);

/* The shared C++ runtime's own definition of a function, or NULL. */
compat_function compat_cxx_export(const char *name);

/* The readable form of a C++ symbol, in memory from malloc, or NULL. */
char *compat_cxx_demangle(const char *symbol);

/* Frees the emergency exception pool of a runtime that is linked into the executable, where it
   would pass for the program's leak. Only for the very end of the process. */
void compat_cxx_release_static_pool(void);

#endif
