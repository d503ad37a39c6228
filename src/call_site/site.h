/* Where a block was allocated: the file and line that were passed, and the return addresses.
   Equal sites are stored once and for good, so a file name outlives the module that passed it.
   The callers of these functions hold no lock. */
#ifndef CALL_SITE_SITE_H
#define CALL_SITE_SITE_H

#include "call_site/place.h"
#include "core/runtime.h"

enum { SITE_BITS = 23 };

struct site {
    struct interned interned;
    uint32_t number; /* below 1 << SITE_BITS */
    int line;
    char *file; /* a copy, or NULL */
    /* What was passed, if the same addresses will always mean this site. Otherwise 0. */
    uintptr_t constant_caller;
    const char *constant_file;
    size_t depth;
    struct place *places[];
};

/* NULL when there is no memory. */
const struct site *site_intern(const char *file, int line, const uintptr_t *addresses,
                               size_t depth);

/* Sites of one address that were used lately, placed by the address of the file name, which saves
   hashing its text. A miss costs only time. */
enum { RECENT_SITES = 1024 };
extern const struct site *_Atomic site_recent[RECENT_SITES];
const struct site *site_refresh_recent(size_t slot, const char *file, int line, uintptr_t caller);

COMPAT_HOT const struct site *site_of_caller(const char *file, int line, uintptr_t caller)
{
    const size_t slot = ((uintptr_t)file ^ caller) % RECENT_SITES;
    const struct site *site = site_recent[slot];
    if (site && site->constant_caller == caller && site->constant_file == file &&
        site->line == line)
        return site;
    return site_refresh_recent(slot, file, line, caller);
}

const struct site *site_numbered(uint32_t number);

/* Writes the stack, unless it would only repeat the file and line that the report has. */
void site_describe(int descriptor, const struct site *site);

/* owner.c */

/* The frames to record. Set at start-up. */
extern size_t site_stack_depth;

/* The general case of site_capture, given the site of the caller alone. */
const struct site *site_investigate(const struct site *site, const struct origin *origin,
                                    enum family family, int *type);

/* The site of the call in progress, or NULL when there is no memory. Sets *type to the origin's
   type or, if that is unknown, to _NORMAL_BLOCK or _CRT_BLOCK by who is calling. */
COMPAT_HOT const struct site *site_capture(const struct origin *origin, enum family family,
                                           int *type)
{
    const struct site *site = site_of_caller(origin->file, origin->line, (uintptr_t)origin->caller);
    const bool known = origin->type != _UNKNOWN_BLOCK;
    *type = known ? origin->type : _NORMAL_BLOCK;
    if (!site || (site_stack_depth == 1 && (known || site->places[0]->is_programs)))
        return site;
    return site_investigate(site, origin, family, type);
}

#endif
