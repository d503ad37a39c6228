/* Decides from the stack itself whether an earlier call is still in progress. */
#include <config.h>

#include "debug/locks/reentry.h"
#include "stack.h"

struct search {
    const struct reentry *guard;
    unsigned calls; /* still to be found, if the earlier call is on the stack */
    bool passed;    /* the walk got as far as the earlier call's frame */
};

static bool look(uintptr_t return_address, uintptr_t stack, void *context)
{
    /* How far the unwinder's idea of a frame's address may be from the compiler's. */
    enum { TOLERANCE = 1024 };
    struct search *search = context;
    search->calls -= return_address == search->guard->return_address;
    search->passed = stack > search->guard->frame;
    return search->calls == 0 || stack > search->guard->frame + TOLERANCE;
}

__attribute__((noinline)) bool reentry_call(struct reentry *guard, void (*function)(void *context),
                                            void *context)
{
    const struct reentry here = {(uintptr_t)__builtin_frame_address(0), (uintptr_t)COMPAT_CALLER};
    if (here.frame < guard->frame) {
        struct search search = {guard, here.return_address == guard->return_address ? 2 : 1, false};
        compat_stack_each(look, &search);
        /* If the unwinder gave up too soon, assume that the earlier call is still there. */
        if (search.calls == 0 || !search.passed)
            return false;
    }
    *guard = here;
    function(context);
    guard->frame = 0;
    return true;
}
