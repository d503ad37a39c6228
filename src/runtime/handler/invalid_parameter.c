/* Calls the invalid-parameter handler, or ends the program when there is none. */
#include <config.h>

#include "runtime/handler/handler.h"

#include "open_calls.h"
#include "runtime/format/notice.h"

/* A handler that itself passes a bad argument would recurse for ever, so beyond this depth it is
   skipped and the call just fails. */
enum { MAX_NESTING = 100 };

/* A handler may throw or longjmp, so the depth is only an upper bound. It is checked against the
   stack when it reaches the limit. */
struct nesting {
    uintptr_t outermost; /* the frame of the first call that has not returned */
    const void *return_address;
    size_t depth;
    bool exhausted; /* holds until no handler is running, or branching would never end */
};

static COMPAT_THREAD_LOCAL struct nesting nesting;

bool handler_may_be_running(void)
{
    return nesting.depth > 0 && (uintptr_t)__builtin_frame_address(0) < nesting.outermost;
}

static bool may_nest(uintptr_t frame)
{
    if (frame >= nesting.outermost) {
        nesting.depth = 0;
    } else if (nesting.depth >= MAX_NESTING || nesting.exhausted) {
        const int saved_errno = errno;
        nesting.depth = compat_open_calls(nesting.return_address, nesting.outermost);
        errno = saved_errno;
    }
    if (nesting.depth == 0)
        nesting = (struct nesting){.outermost = frame};
    nesting.exhausted |= nesting.depth >= MAX_NESTING;
    return !nesting.exhausted;
}

__attribute__((noinline)) static void enter(_invalid_parameter_handler handler,
                                            const struct violation *violation, uintptr_t reserved)
{
    nesting.return_address = COMPAT_CALLER;
    handler(violation->rule, violation->function, violation->file, violation->line, reserved);
}

/* With no branch, the compiler has no reason to copy the call, so every handler returns through
   one address. The mark must be on the real stack. */
__attribute__((noinline, no_sanitize("address"))) static void
enter_marked(_invalid_parameter_handler handler, const struct violation *violation,
             uintptr_t reserved)
{
    struct compat_call_mark mark;
    compat_call_mark_set(&mark);
    enter(handler, violation, reserved);
    compat_call_mark_clear(&mark);
}

static void call_handler(_invalid_parameter_handler handler, const struct violation *violation,
                         uintptr_t reserved)
{
    if (!may_nest((uintptr_t)__builtin_frame_address(0)))
        return;
    const size_t depth = nesting.depth++;
    enter_marked(handler, violation, reserved);
    nesting.depth = depth;
    if (depth == 0)
        nesting.exhausted = false;
}

static _Noreturn void die(const struct violation *violation)
{
    notice("invalid parameter passed to %ls: %ls",
           violation->function ? violation->function : L"a C runtime function",
           violation->rule ? violation->rule : L"no details were given");
    abort();
}

static _invalid_parameter_handler handler_or_die(const struct violation *violation)
{
    _invalid_parameter_handler handler = _get_thread_local_invalid_parameter_handler();
    if (!handler)
        handler = _get_invalid_parameter_handler();
    if (!handler)
        die(violation);
    return handler;
}

int invalid_parameter(const wchar_t *function, const wchar_t *rule, const wchar_t *file,
                      unsigned line, int error)
{
    static const struct violation no_details;
    const struct violation violation = {function, rule, file, line};
    const struct debug_runtime *debug = debug_attached();
    if (debug)
        debug->report_violation(&violation);
    errno = error;
    call_handler(handler_or_die(&violation), debug ? &violation : &no_details, 0);
    errno = error;
    return error;
}

void _invalid_parameter(const wchar_t *expression, const wchar_t *function, const wchar_t *file,
                        unsigned int line, uintptr_t reserved)
{
    const struct violation violation = {function, expression, file, line};
    call_handler(handler_or_die(&violation), &violation, reserved);
}

void _invalid_parameter_noinfo(void)
{
    _invalid_parameter(NULL, NULL, NULL, 0, 0);
}

void _invalid_parameter_noinfo_noreturn(void)
{
    _invalid_parameter_noinfo();
    _invoke_watson(NULL, NULL, NULL, 0, 0);
}

void _invoke_watson(const wchar_t *expression, const wchar_t *function, const wchar_t *file,
                    unsigned int line, uintptr_t reserved)
{
    (void)reserved;
    die(&(struct violation){function, expression, file, line});
}
