/* Calls the new handler. */
#include <config.h>

#include "runtime/handler/handler.h"

#include <new.h>

int _callnewh(size_t size)
{
    const _PNH handler = _query_new_handler();
    return handler && handler(size) != 0;
}

bool retry_allocation(size_t size)
{
    if (size <= _HEAP_MAXREQ && _query_new_mode() && _callnewh(size))
        return true;
    errno = ENOMEM;
    return false;
}
