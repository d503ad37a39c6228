/* The parts of admission that call the program. */
#include <config.h>

#include "debug/heap/admit.h"

#include "debug/heap/usage.h"
#include "debug/report/report.h"

int admit_bad_type(void)
{
    report_print(&(struct report){.type = _CRT_ERROR},
                 "Error: memory allocation: bad memory block type.\n");
    return _NORMAL_BLOCK;
}

uint64_t admit_by_hook(const struct request *request, int type, void *old_user)
{
    const uint64_t number = ++heap_usage.last_request;
    const bool allowed = settings_hook_allows(
        (struct hook_call){old_user ? _HOOK_REALLOC : _HOOK_ALLOC, old_user, request->shape.size,
                           type, (long)number, request->origin->file, request->origin->line});
    if (!allowed)
        settings_break_if_asked(number);
    return allowed ? number : 0;
}
