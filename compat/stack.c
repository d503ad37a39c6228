/* The call stack, through the compiler's unwinder. */
#include <config.h>

#include "compat.h"
#include "stack.h"

#if HAVE_UNWIND_BACKTRACE
#include <unwind.h>

struct walk {
    compat_frame_visitor visit;
    void *context;
    bool stopped;
};

static _Unwind_Reason_Code visit_frame(struct _Unwind_Context *frame, void *context)
{
    struct walk *walk = context;
    const uintptr_t address = _Unwind_GetIP(frame);
    if (address == 0)
        return _URC_END_OF_STACK;
    walk->stopped = walk->visit(address, _Unwind_GetCFA(frame), walk->context);
    return walk->stopped ? _URC_END_OF_STACK : _URC_NO_REASON;
}
#endif

bool compat_stack_each(compat_frame_visitor visit, void *context)
{
#if HAVE_UNWIND_BACKTRACE
    struct walk walk = {visit, context, false};
    _Unwind_Backtrace(visit_frame, &walk);
    return walk.stopped;
#else
    (void)visit, (void)context;
    return false;
#endif
}
