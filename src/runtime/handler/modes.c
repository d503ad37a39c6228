/* The modes that a process has one of, in the way that state.c describes. */
#include <config.h>

#include "runtime/handler/handler.h"

#include <new.h>
#include <stdatomic.h>

static atomic_int new_mode;
static atomic_uint abort_flags = _WRITE_ABORT_MSG | _CALL_REPORTFAULT;
static atomic_int error_mode = _OUT_TO_DEFAULT;

int _set_new_mode(int mode)
{
    if (!REQUIRE(L"_set_new_mode", mode == 0 || mode == 1, L"the mode must be 0 or 1"))
        return -1;
    return atomic_exchange(&new_mode, mode);
}

int _query_new_mode(void)
{
    return new_mode;
}

unsigned int _set_abort_behavior(unsigned int flags, unsigned int mask)
{
    unsigned int previous = abort_flags;
    while (
        !atomic_compare_exchange_weak(&abort_flags, &previous, (previous & ~mask) | (flags & mask)))
        continue;
    return previous;
}

int _set_error_mode(int mode)
{
    if (!REQUIRE(L"_set_error_mode", mode >= _OUT_TO_DEFAULT && mode <= _REPORT_ERRMODE,
                 L"the mode must be an _OUT_TO_ constant or _REPORT_ERRMODE"))
        return -1;
    return mode == _REPORT_ERRMODE ? error_mode : atomic_exchange(&error_mode, mode);
}
