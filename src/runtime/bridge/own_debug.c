/* The debug library needs no search for the debug heap. */
#include <config.h>

#include "runtime/bridge/runtime.h"

const struct debug_runtime *debug_search(void)
{
    return debug_found;
}

const struct debug_runtime *debug_loaded(void)
{
    return debug_found;
}
