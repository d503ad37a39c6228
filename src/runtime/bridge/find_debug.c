/* The release library's search for the debug library. */
#include <config.h>

#include "modules.h"
#include "runtime/bridge/runtime.h"

#include <pthread.h>
#include <stdatomic.h>

const bool library_is_debug = false;

const struct debug_runtime *_Atomic debug_found;
static atomic_bool searched;

const struct debug_runtime *debug_loaded(void)
{
    /* The debug library is never unloaded, so one success is final. */
    static _Atomic compat_function entry;
    if (!entry)
        entry = compat_export_of("libmsvccompat-debug", "msvccompat_debug_runtime");
    return entry ? ((const void *(*)(void))entry)() : NULL;
}

static void search(void)
{
    debug_found = debug_loaded();
    searched = true;
}

const struct debug_runtime *debug_search(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    if (!searched)
        pthread_once(&once, search);
    return debug_found;
}

__attribute__((constructor)) static void search_at_start(void)
{
    debug_search();
}
