/* What happens to a request before it gets memory: its stack, its owner, and the hook's answer. */
#ifndef DEBUG_HEAP_ADMIT_H
#define DEBUG_HEAP_ADMIT_H

#include "debug/heap/record.h"
#include "debug/heap/settings.h"
#include "debug/stacks/capture.h"

/* Reports a type that no block can have, and returns the one to use instead. */
int admit_bad_type(void);

/* The hook is told the number, so it is drawn here. Returns it, or 0 if the hook refuses. */
uint64_t admit_by_hook(const struct request *request, int type, void *old_user);

/* Fills in a record, all but its address. Its number is 0 unless the hook has been told one. The
   old record is NULL for a new block. A plain realloc keeps the type, and one by the runtime keeps
   the site too. */
COMPAT_HOT bool admit(struct record *record, const struct request *request,
                      const struct record *old)
{
    int type;
    const struct site *site = site_capture(request->origin, request->family, &type);
    if (!block_type_is_usable(type))
        type = admit_bad_type();
    record->site = site->number;
    if (old && request->origin->type == _UNKNOWN_BLOCK && old->type != _CRT_BLOCK) {
        record->site = type == _CRT_BLOCK ? old->site : site->number;
        type = old->type;
    }

    record->request = 0;
    if (active_allocation_hook) {
        record->request = admit_by_hook(request, type, old ? old->user : NULL);
        if (record->request == 0)
            return false;
    }

    /* A block that was tracked stays so, and one that was not stays so too. */
    const bool ignored = old && _BLOCK_TYPE(old->type) != _CRT_BLOCK
                             ? old->type == _IGNORE_BLOCK
                             : !(settings_flags() & _CRTDBG_ALLOC_MEM_DF);
    record->type = ignored && _BLOCK_TYPE(type) != _CRT_BLOCK ? _IGNORE_BLOCK : type;
    record->size = request->shape.size;
    record->freed_site = NO_SITE;
    record->family = request->family;
    record->status = STATUS_LIVE;
    return true;
}

#endif
