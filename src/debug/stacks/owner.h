/* Whose block is it? */
#ifndef DEBUG_STACKS_OWNER_H
#define DEBUG_STACKS_OWNER_H

#include "debug/stacks/unwind.h"

struct verdict {
    /* Whether the program owns what this stack gets from malloc, and from the other routines. */
    bool owns_malloc, owns_others;
    bool installs_facet; /* the program is adding a facet to a locale */
    size_t depth;        /* the frames that were consulted */
};

struct verdict owner_judge(const struct stack *stack);

#endif
