/* The names of a module's functions, by address. Unlike debug information, these are cheap enough
   to consult inside malloc. */
#ifndef COMPAT_FUNCTIONS_H
#define COMPAT_FUNCTIONS_H

#include "modules.h"

struct compat_functions;

/* Indexes the symbols that a loaded module exports, and those in its file unless that is stripped,
   gone or replaced. NULL when there is no memory. No cancellation point. */
struct compat_functions *compat_functions_open(const struct compat_module *module);
void compat_functions_close(struct compat_functions *functions);

/* The name of the function that contains the address, or NULL. */
const char *compat_functions_find(const struct compat_functions *functions, uintptr_t address,
                                  bool *is_exported);

#endif
