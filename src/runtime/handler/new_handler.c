/* Microsoft's new handler. A process has one, in the way that state.c describes.

   Each C++ runtime has a standard handler of its own. Setting Microsoft's puts a relay in those
   places, so that whichever kind was set last is the one that runs. */
#include <config.h>

#include "cxx_runtime.h"
#include "runtime/handler/handler.h"

#include <new.h>
#include <stdatomic.h>

enum { MAX_RUNTIMES = 32 };

static _Atomic _PNH new_handler;

/* The runtimes that have been given the relay, by the address of their std::set_new_handler. That
   is only compared, since the runtime may have been unloaded. */
static struct visit {
    atomic_uintptr_t runtime;
    _Atomic compat_function displaced;
} visits[MAX_RUNTIMES];

static struct visit *visit_to(uintptr_t runtime)
{
    for (size_t i = 0; i < MAX_RUNTIMES; i++)
        if (visits[i].runtime == runtime)
            return &visits[i];
    return NULL;
}

static void record_visit(uintptr_t runtime, compat_function displaced)
{
    struct visit *visit = visit_to(runtime);
    for (size_t i = 0; i < MAX_RUNTIMES && !visit; i++)
        if (atomic_compare_exchange_strong(&visits[i].runtime, &(uintptr_t){0}, runtime))
            visit = &visits[i];
    if (visit)
        visit->displaced = displaced;
}

/* A runtime's own operator new calls this. It does not say how much it wanted. */
static void relay(void)
{
    const _PNH handler = new_handler;
    if (handler && handler(0))
        return;
    compat_cxx_throw_bad_alloc(COMPAT_CALLER);
    /* Only operator new itself can throw, and it does so when it has no handler. */
    struct cxx_runtime runtime;
    compat_cxx_runtime_for(COMPAT_CALLER, compat_cxx_has_handler, &runtime);
    compat_cxx_set_new_handler(&runtime, NULL);
}

static void install_relay(const struct cxx_runtime *runtime)
{
    const compat_function displaced = compat_cxx_set_new_handler(runtime, relay);
    if (displaced != relay)
        record_visit(runtime->parts[CXX_SET_NEW_HANDLER], displaced);
}

static void remove_relay(const struct cxx_runtime *runtime)
{
    const struct visit *visit = visit_to(runtime->parts[CXX_SET_NEW_HANDLER]);
    if (compat_cxx_get_new_handler(runtime) == relay)
        compat_cxx_set_new_handler(runtime, visit ? visit->displaced : NULL);
}

_PNH _set_new_handler(_PNH handler)
{
    const int saved_errno = errno;
    const _PNH previous = atomic_exchange(&new_handler, handler);
    if (handler || previous)
        compat_cxx_each_with_handler(COMPAT_CALLER, handler ? install_relay : remove_relay);
    for (size_t i = 0; i < MAX_RUNTIMES && !handler; i++)
        visits[i].runtime = 0;
    errno = saved_errno;
    return previous;
}

_PNH _query_new_handler(void)
{
    return new_handler;
}

bool msvccompat_new_handler_applies(uintptr_t runtime, compat_function standard_handler)
{
    return standard_handler ? standard_handler == relay : !runtime || !visit_to(runtime);
}
