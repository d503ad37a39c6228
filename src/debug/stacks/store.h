/* The set of sites. The callers of these functions hold no lock. */
#ifndef DEBUG_STACKS_STORE_H
#define DEBUG_STACKS_STORE_H

#include "debug/stacks/owner.h"
#include "debug/stacks/site.h"

/* Stands for a stack that could not be taken or stored. Its blocks are not the program's. */
extern struct site store_unknown;

/* The site of the stack, or of its first frames when the store is filling up. */
struct site *store_stack(const struct stack *stack, const struct verdict *verdict);

const struct site *store_source_by_text(struct site *plain, const char *file, int line);

/* The site that adds a file and line to one from store_stack. */
COMPAT_HOT const struct site *store_source(struct site *plain, const char *file, int line)
{
    const struct site *site = plain->latest_with_source;
    return site && site->constant_file == file && site->line == line
               ? site
               : store_source_by_text(plain, file, line);
}

#endif
