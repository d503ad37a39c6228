/* _heapchk, _heapwalk and _heapmin. Only the debug heap can be checked or walked. Without it,
   the first two fail as Microsoft documents for a system that lacks them. */
#include <config.h>

#include "runtime/aligned/cache.h"
#include "runtime/handler/handler.h"

int _heapchk(void)
{
    const struct debug_runtime *debug = debug_attached();
    if (debug)
        return debug->check() ? _HEAPOK : _HEAPBADNODE;
    errno = ENOSYS;
    return _HEAPOK;
}

int _heapwalk(_HEAPINFO *entry)
{
    if (!REQUIRE(L"_heapwalk", entry, L"the entry must not be NULL"))
        return _HEAPBADPTR;
    const struct debug_runtime *debug = debug_attached();
    if (debug)
        return debug->walk(entry);
    errno = ENOSYS;
    return _HEAPEND;
}

int _heapmin(void)
{
    cache_drain();
    compat_trim();
    return 0;
}
