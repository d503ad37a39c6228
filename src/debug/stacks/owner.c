/* Whose block is it? The caller's module usually decides. The C++ runtime and its templates
   allocate both for themselves and for others, and then the stack decides: the first frame outside
   them. */
#include <config.h>

#include "debug/stacks/site.h"

#include "runtime/options/options.h"
#include "stack.h"

size_t site_stack_depth = 1;

enum owner { OWNER_UNDECIDED, OWNER_PROGRAM, OWNER_RUNTIME };

/* Unwinding takes microseconds, so the common cases do without. */
static enum owner owner_by_caller(const struct place *caller, enum family family)
{
    switch (caller->module->role) {
    case ROLE_PROGRAM:
        return caller->is_programs ? OWNER_PROGRAM : OWNER_UNDECIDED;
    case ROLE_OTHER:
        return OWNER_RUNTIME;
    case ROLE_OURS:
        return OWNER_UNDECIDED;
    case ROLE_CXX:
        break;
    }
    if (family == FAMILY_MALLOC)
        return caller->use == CXX_GIVES || caller->use == CXX_UNNAMED ? OWNER_UNDECIDED
                                                                      : OWNER_RUNTIME;
    if (caller->use == CXX_STRING && !module_foreign_cxx)
        return OWNER_PROGRAM;
    return caller->use == CXX_KEEPS ? OWNER_RUNTIME : OWNER_UNDECIDED;
}

struct inquiry {
    uintptr_t caller; /* becomes the frame that decided */
    bool reached_caller;
    bool handed_over; /* the memory is meant to leave the C++ runtime */
    bool is_string;
    enum owner owner;
};

static bool inquire(uintptr_t return_address, uintptr_t stack, void *context)
{
    (void)stack;
    struct inquiry *inquiry = context;
    inquiry->reached_caller |= return_address == inquiry->caller;
    const struct place *place = inquiry->reached_caller ? place_at(return_address) : NULL;
    if (!place)
        return false;

    const enum role role = place->module->role;
    inquiry->handed_over |= role == ROLE_OURS || (role == ROLE_PROGRAM && !place->is_programs) ||
                            place->use == CXX_GIVES;
    inquiry->is_string |= place->use == CXX_STRING;
    if (place->is_programs)
        inquiry->owner = inquiry->handed_over ? OWNER_PROGRAM : OWNER_RUNTIME;
    else if (role == ROLE_OTHER || (place->use == CXX_KEEPS && !inquiry->is_string))
        inquiry->owner = OWNER_RUNTIME;
    else
        return false;
    inquiry->caller = return_address;
    return true;
}

static enum owner owner_by_stack(uintptr_t *caller, enum family family)
{
    struct inquiry inquiry = {.caller = *caller, .handed_over = family != FAMILY_MALLOC};
    if (!compat_stack_each(inquire, &inquiry))
        return inquiry.handed_over ? OWNER_PROGRAM : OWNER_RUNTIME;
    *caller = inquiry.caller;
    return inquiry.owner;
}

struct trace {
    uintptr_t addresses[MAX_STACK_DEPTH];
    size_t depth, limit;
};

static bool record_frame(uintptr_t return_address, uintptr_t stack, void *context)
{
    (void)stack;
    struct trace *trace = context;
    if (trace->depth > 0 || return_address == trace->addresses[0])
        trace->addresses[trace->depth++] = return_address;
    return trace->depth == trace->limit;
}

static const struct site *capture_stack(const struct origin *origin, uintptr_t caller, size_t limit)
{
    struct trace trace = {.addresses = {caller}, .limit = limit};
    if (limit > 1)
        compat_stack_each(record_frame, &trace);
    return site_intern(origin->file, origin->line, trace.addresses, trace.depth ? trace.depth : 1);
}

const struct site *site_investigate(const struct site *site, const struct origin *origin,
                                    enum family family, int *type)
{
    uintptr_t caller = (uintptr_t)origin->caller;
    *type = origin->type;
    if (*type == _UNKNOWN_BLOCK) {
        enum owner owner = owner_by_caller(site->places[0], family);
        if (owner == OWNER_UNDECIDED)
            owner = owner_by_stack(&caller, family);
        *type = owner == OWNER_PROGRAM ? _NORMAL_BLOCK : _CRT_BLOCK;
    }
    /* The unwinder's own allocations are _CRT_BLOCKs, and must not call it again. */
    const bool enough = site_stack_depth == 1 && caller == (uintptr_t)origin->caller;
    const struct site *deeper =
        enough || *type == _CRT_BLOCK ? NULL : capture_stack(origin, caller, site_stack_depth);
    return deeper ? deeper : site;
}
