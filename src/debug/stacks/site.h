/* Where a block was allocated or freed: the file and line that were passed, and the stack. Equal
   sites are stored once and for good, so a file name outlives the module that passed it. The
   callers of these functions hold no lock. */
#ifndef DEBUG_STACKS_SITE_H
#define DEBUG_STACKS_SITE_H

#include "debug/stacks/place.h"
#include "runtime/bridge/runtime.h"

struct site {
    struct interned interned;
    uint32_t number;
    int line;
    char *file;                  /* a copy, or NULL */
    size_t depth;                /* at least 1 */
    struct place *const *places; /* the first is the origin's caller */

    /* The rest is for this folder only. */
    unsigned char types[2]; /* of a block from malloc, and from the other routines */
    atomic_uint sightings;  /* by a walk, for want of a trail */
    const struct trail *_Atomic trails;
    struct site *_Atomic latest_with_source;
    const char *_Atomic constant_file; /* where the same name is, and stays for good */
};

/* The frames that a report shows. Set at start-up. */
extern size_t site_stack_depth;

const struct site *site_numbered(uint32_t number);

/* To be called after a module may have been unloaded. */
void site_forget_unloaded(void);

/* The program's call of the C++ library to add a facet to a locale. */
struct installation {
    uintptr_t caller;      /* the return address in the program */
    uintptr_t end;         /* of that function's frame */
    uintptr_t body_caller; /* the return address of the constructor of the locale's body, or 0 */
};

/* If set, site_capture tells it of each allocation during such a call. It runs under no lock. */
extern void (*site_installation_watcher)(const struct installation *installation);

#endif
