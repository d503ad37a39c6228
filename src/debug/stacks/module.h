/* Every module that the process has had, loaded or not, and whose code it is. */
#ifndef DEBUG_STACKS_MODULE_H
#define DEBUG_STACKS_MODULE_H

#include "compat.h"
#include "modules.h"
#include "symbols.h"

#include <stdatomic.h>

enum role {
    ROLE_OTHER,   /* the C library, and third parties */
    ROLE_PROGRAM, /* the executable, and modules that link the debug library */
    ROLE_CXX,     /* the C++ runtime */
    ROLE_OURS,
};

struct module {
    struct compat_module image;
    enum role role;
    bool from_start; /* loaded before the heap started, and taken to stay */
    atomic_bool loaded;
    unsigned long last_seen;        /* under LOCK_SITES */
    struct compat_symbols *symbols; /* under LOCK_SYMBOLS */
    struct module *next;
};

/* Whether a third party that uses the C++ runtime has been loaded. */
extern atomic_bool module_foreign_cxx;

/* Takes note of modules loaded and unloaded since the last call. The caller holds no lock. */
void module_refresh(void);

/* The module that holds the address, or a nameless one. The caller holds no lock. */
struct module *module_at(uintptr_t address);

#endif
