/* Microsoft's new handler. A process has one, in the way that state.c describes. */
#include <config.h>

#include "cxx.h"
#include "runtime/handler/handler.h"

#include <new.h>
#include <stdatomic.h>

static _Atomic _PNH new_handler;

/* The C++ runtime's own operator new calls this. It does not say how much it wanted. */
static void standard_new_handler(void)
{
    const _PNH handler = new_handler;
    if (handler && handler(0))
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
