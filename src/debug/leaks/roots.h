/* Where a scan starts: the threads' registers, and all memory that is neither the debug heap's nor
   the dead part of a stack. */
#ifndef DEBUG_LEAKS_ROOTS_H
#define DEBUG_LEAKS_ROOTS_H

#include "debug/leaks/marker.h"
#include "stop.h"

struct roots {
    struct compat_thread_roots scanner; /* as the program left it to call the library */
    struct compat_threads threads;      /* the others */
    struct compat_range library_data;   /* ours, which keeps only what the library asked for */
    uintptr_t context_return_address;
};

/* Reaches every block that a root points into. False if the mappings could not be listed. */
bool roots_reach(struct roots *roots, struct marker *marker);

#endif
