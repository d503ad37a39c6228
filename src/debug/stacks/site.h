/* Where a block was allocated: the file and line that were passed, and the return addresses.
   Equal sites are stored once and for good, so a file name outlives the module that passed it.
   The callers of these functions hold no lock. */
#ifndef DEBUG_STACKS_SITE_H
#define DEBUG_STACKS_SITE_H

#include "debug/stacks/place.h"
#include "runtime/bridge/runtime.h"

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

static inline size_t site_recent_slot(const char *file, uintptr_t caller)
{
    return ((uintptr_t)file ^ caller) % RECENT_SITES;
}

/* NULL if it is not among them. */
COMPAT_HOT const struct site *site_if_recent(const char *file, int line, uintptr_t caller)
{
    const struct site *site = site_recent[site_recent_slot(file, caller)];
    const bool same = site && site->constant_caller == caller && site->constant_file == file &&
                      site->line == line;
    return same ? site : NULL;
}

COMPAT_HOT const struct site *site_of_caller(const char *file, int line, uintptr_t caller)
{
    const struct site *site = site_if_recent(file, line, caller);
    return site ? site : site_refresh_recent(site_recent_slot(file, caller), file, line, caller);
}

const struct site *site_numbered(uint32_t number);

/* owner.c */

/* The frames to record. Set at start-up. */
extern size_t site_stack_depth;

/* The general case of site_capture, given the site of the caller alone. */
const struct site *site_investigate(const struct site *site, const struct origin *origin,
                                    enum family family, int *type);

/* Whether the site of the caller alone says all that is wanted. */
COMPAT_HOT bool site_suffices(const struct site *site, const struct origin *origin)
{
    return site_stack_depth == 1 &&
           (origin->type != _UNKNOWN_BLOCK || site->places[0]->is_programs);
}

/* The site of the call in progress, or NULL when there is no memory. Sets *type to the origin's
   type or, if that is unknown, to _NORMAL_BLOCK or _CRT_BLOCK by who is calling. */
COMPAT_HOT const struct site *site_capture(const struct origin *origin, enum family family,
                                           int *type)
{
    const struct site *site = site_of_caller(origin->file, origin->line, (uintptr_t)origin->caller);
    *type = origin->type != _UNKNOWN_BLOCK ? origin->type : _NORMAL_BLOCK;
    if (!site || site_suffices(site, origin))
        return site;
    return site_investigate(site, origin, family, type);
}

/* What site_capture would give, if it takes no work and the type is _NORMAL_BLOCK. Or NULL. */
COMPAT_HOT const struct site *site_if_routine(const struct origin *origin)
{
    const struct site *site = site_if_recent(origin->file, origin->line, (uintptr_t)origin->caller);
    const bool normal = origin->type == _NORMAL_BLOCK || origin->type == _UNKNOWN_BLOCK;
    return site && normal && site_suffices(site, origin) ? site : NULL;
}

#endif
