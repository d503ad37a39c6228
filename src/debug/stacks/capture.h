/* Gives each call of the heap its site: by a trail if there is one, and otherwise by a walk. The
   caller holds no lock. */
#ifndef DEBUG_STACKS_CAPTURE_H
#define DEBUG_STACKS_CAPTURE_H

#include "debug/stacks/store.h"
#include "debug/stacks/trail.h"

/* The walk, from a frame that is still active. Keeps errno. */
struct site *capture_by_walk(uintptr_t address, uintptr_t sp, uintptr_t fp, uintptr_t caller);

/* The site of the call in progress. Sets *type to the origin's type or, if that is unknown, to
   _NORMAL_BLOCK or _CRT_BLOCK by who is calling. Keeps errno. Short of memory it gives a site that
   says less, and never NULL. Inline, because a call would be one more frame to check. */
COMPAT_HOT const struct site *site_capture(const struct origin *origin, enum family family,
                                           int *type)
{
    const struct compat_frame start = compat_frame_here();
    const uintptr_t caller = (uintptr_t)origin->caller;
    struct site *site = trail_find(&start, caller);
    if (__builtin_expect(!site, false))
        site = capture_by_walk(start.address, start.sp, start.fp, caller);
    *type = origin->type != _UNKNOWN_BLOCK ? origin->type : site->types[family != FAMILY_MALLOC];
    return origin->file || origin->line ? store_source(site, origin->file, origin->line) : site;
}

#endif
