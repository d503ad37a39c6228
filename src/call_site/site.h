/* Where a block was allocated: the file and line that were passed, and the return addresses.
   Equal sites are stored once and for good, so a file name outlives the module that passed it.
   The callers of these functions hold no lock. */
#ifndef CALL_SITE_SITE_H
#define CALL_SITE_SITE_H

#include "call_site/place.h"
#include "core/runtime.h"

enum { SITE_BITS = 24 };

struct site {
    struct interned interned;
    uint32_t number; /* below 1 << SITE_BITS */
    int line;
    char *file; /* or NULL */
    size_t depth;
    struct place *places[];
};

/* NULL when there is no memory. */
const struct site *site_intern(const char *file, int line, const uintptr_t *addresses,
                               size_t depth);

const struct site *site_numbered(uint32_t number);

/* Writes the stack, unless it would only repeat the file and line that the report has. */
void site_describe(int descriptor, const struct site *site);

/* owner.c: the site of the call in progress, or NULL when there is no memory. Sets *type to the
   origin's type or, if that is unknown, to _NORMAL_BLOCK or _CRT_BLOCK by who is calling. */
const struct site *site_capture(const struct origin *origin, enum family family, int *type);

#endif
