/* dlclose, after which another module may appear at the same addresses. */
#include <config.h>

#include "debug/interpose/interpose.h"

#include "debug/stacks/module.h"

WRAP(int, dlclose, (void *handle))
{
    const int result = next_dlclose()(handle);
    module_refresh();
    return result;
}
