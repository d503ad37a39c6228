/* The scan for blocks that nothing can reach. The callers hold no lock. */
#ifndef DEBUG_LEAKS_SCAN_H
#define DEBUG_LEAKS_SCAN_H

#include "debug/findings/summary.h"

enum scan_scope {
    SCAN_ALL,   /* every lost block */
    SCAN_FRESH, /* those that are neither reported yet nor a parent process's */
    SCAN_FINAL, /* the same, when no scan will follow */
};

struct scan_result {
    const char *failure;   /* why there is no answer, or NULL */
    size_t unseen_threads; /* whose registers could have changed the answer */
};

/* Adds the lost blocks to the summary. The entry is the function through which the program left
   its own code: the frames from there down are no roots. */
struct scan_result scan_for_lost(struct summary *summary, enum scan_scope scope,
                                 compat_function entry);

/* For a child of fork whose parent had other threads: not even SCAN_ALL lists the blocks so far,
   which those threads may have held. */
void scan_disown_inherited(void);

#endif
