/* What differs between C libraries at fork and at exit. */
#include <config.h>

#include "compat.h"

#if HAVE___LIBC_MALLOC
int __cxa_atexit(void (*function)(void *), void *argument, void *module);

/* Not passed as the argument, which ThreadSanitizer drops when there is no module. */
static void (*last_function)(void);

static void run(void *unused)
{
    (void)unused;
    last_function();
}
#endif

void compat_run_last(void (*function)(void))
{
#if HAVE___LIBC_MALLOC
    /* glibc runs all destructors from one exit handler, and then any handler added meanwhile. */
    last_function = function;
    if (__cxa_atexit(run, NULL, NULL) == 0)
        return;
#endif
    function();
}

#if HAVE__IO_LIST_LOCK
void _IO_list_lock(void);
void _IO_list_unlock(void);
void _IO_list_resetlock(void);
#endif

void compat_streams_lock(void)
{
#if HAVE__IO_LIST_LOCK
    _IO_list_lock();
#endif
}

void compat_streams_unlock(bool in_child)
{
#if HAVE__IO_LIST_LOCK
    if (in_child)
        _IO_list_resetlock();
    else
        _IO_list_unlock();
#else
    (void)in_child;
#endif
}
