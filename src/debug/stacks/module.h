/* Every module that the process has had, loaded or not, and whose code it is. The callers of these
   functions hold no lock. */
#ifndef DEBUG_STACKS_MODULE_H
#define DEBUG_STACKS_MODULE_H

#include "compat.h"
#include "functions.h"
#include "modules.h"
#include "symbols.h"

#include <stdatomic.h>

enum role {
    ROLE_OTHER,   /* the C library, and third parties */
    ROLE_PROGRAM, /* the executable, and modules that link the debug library */
    ROLE_CXX,     /* the shared C++ runtime */
    ROLE_OURS,
};

/* Whether it has an operator new or delete that no other module can see. */
enum operators { OPERATORS_UNKNOWN, OPERATORS_SHARED, OPERATORS_HIDDEN };

struct module {
    struct compat_module image;
    enum role role;
    bool from_start; /* loaded before the heap started */
    bool stays;      /* cannot be unloaded */
    bool is_loader;
    bool has_cxx; /* a third party that is written in C++ */
    atomic_bool loaded;
    _Atomic enum operators operators;
    size_t build;                       /* a hash that tells a rebuilt file from the same one */
    struct compat_functions *functions; /* under LOCK_SITES */
    struct compat_symbols *symbols;     /* under LOCK_SYMBOLS */
    struct module *next;
};

/* Stands for code that is in no module. It never counts as loaded. */
extern struct module module_nameless;

/* Whether module_forget_unloaded will be called after every unloading. */
extern atomic_bool module_unloading_is_seen;

/* Whether what was learnt about the module's addresses holds for as long as it counts as loaded. */
static inline bool module_is_dependable(const struct module *module)
{
    return module->stays || module_unloading_is_seen;
}

/* Lists the modules that are there when the heap starts. Takes the loader's lock. */
void module_refresh(void);

/* Gives the number of modules that have been unloaded so far. */
unsigned long module_forget_unloaded(void);

/* The head of the list of those that were there at the start, or have been on a stack since. */
struct module *module_newest(void);

/* The module that holds the address, or the nameless one. */
struct module *module_at(uintptr_t address);

#endif
