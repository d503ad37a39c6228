/* The invalid-parameter handlers. A process has one set, however many copies of the library it has.

   Both libraries export these functions under one symbol version, so every module binds to the
   same definitions. The rest of the library reads the settings by calling them, from other files,
   where the compiler cannot bind the call to this copy. */
#include <config.h>

#include "runtime/handler/handler.h"

#include <stdatomic.h>

static _Atomic _invalid_parameter_handler global_handler;
static COMPAT_THREAD_LOCAL _invalid_parameter_handler thread_handler;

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
