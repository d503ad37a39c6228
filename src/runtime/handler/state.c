/* The settings that a process has one of, however many copies of the library it has.

   Both libraries export these functions under one symbol version, so every module binds to the
   same definitions. The rest of the library reads the settings by calling them, from other files,
   where the compiler cannot bind the call to this copy. */
#include <config.h>

#include "cxx.h"
#include "runtime/handler/handler.h"

#include <new.h>
#include <stdatomic.h>

static _Atomic _invalid_parameter_handler global_handler;
static COMPAT_THREAD_LOCAL _invalid_parameter_handler thread_handler;

static _Atomic _PNH new_handler;
static atomic_int new_mode;

static atomic_uint abort_flags = _WRITE_ABORT_MSG | _CALL_REPORTFAULT;
static atomic_int error_mode = _OUT_TO_DEFAULT;

_invalid_parameter_handler _set_invalid_parameter_handler(_invalid_parameter_handler handler)
{
    return atomic_exchange(&global_handler, handler);
}

_invalid_parameter_handler _get_invalid_parameter_handler(void)
{
    return global_handler;
}

_invalid_parameter_handler
_set_thread_local_invalid_parameter_handler(_invalid_parameter_handler handler)
{
    const _invalid_parameter_handler previous = thread_handler;
    thread_handler = handler;
    return previous;
}

_invalid_parameter_handler _get_thread_local_invalid_parameter_handler(void)
{
    return thread_handler;
}

/* The C++ runtime's own operator new calls this. It does not say how much it wanted. */
static void standard_new_handler(void)
{
    if (_callnewh(0))
        return;
    compat_cxx_throw_bad_alloc();
    compat_cxx_set_new_handler(NULL); /* and operator new throws by itself */
}

_PNH _set_new_handler(_PNH handler)
{
    static _Atomic compat_function displaced;
    const bool installed = compat_cxx_get_new_handler() == standard_new_handler;
    if (handler && !installed)
        displaced = compat_cxx_set_new_handler(standard_new_handler);
    if (!handler && installed)
        compat_cxx_set_new_handler(displaced);
    return atomic_exchange(&new_handler, handler);
}

_PNH _query_new_handler(void)
{
    return new_handler;
}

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
