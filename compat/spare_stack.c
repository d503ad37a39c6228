/* The spare stack is static, so that it is there when memory has run out. */
#include <config.h>

#include "compat.h"
#include "spare_stack.h"

#if HAVE_STACK_SWITCH
#include <signal.h>
#include <ucontext.h>

/* The demangler recurses, to a limit of its own that fits in this. */
static _Alignas(max_align_t) char stack[1024 * 1024];
static ucontext_t caller, callee;
static void (*pending)(void *context);
static void *pending_context;

static void run_pending(void)
{
    pending(pending_context);
}

/* A sanitizer or Valgrind would take the switch for an error. */
static bool switch_and_run(void)
{
    if (compat_checker_present() || getcontext(&callee) != 0)
        return false;
    callee.uc_stack = (stack_t){.ss_sp = stack, .ss_size = sizeof stack};
    callee.uc_link = &caller;
    sigfillset(&callee.uc_sigmask);
    makecontext(&callee, run_pending, 0);
    return swapcontext(&caller, &callee) == 0;
}
#endif

void compat_call_on_spare_stack(void (*function)(void *context), void *context)
{
#if HAVE_STACK_SWITCH
    pending = function;
    pending_context = context;
    if (switch_and_run())
        return;
#endif
    function(context);
}
