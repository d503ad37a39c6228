/* dlclose, after which another module may appear at the same addresses. */
#include <config.h>

#include "debug/interpose/interpose.h"

#include "debug/stacks/site.h"

WRAP(int, dlclose, (void *handle))
{
    const int result = next_dlclose()(handle);
    site_forget_unloaded();
    return result;
}

/* If malloc leads here, then so do dlclose and the loader's own calls. */
__attribute__((constructor)) static void watch_unloading(void)
{
    module_unloading_is_seen = heap_owns_malloc();
}
