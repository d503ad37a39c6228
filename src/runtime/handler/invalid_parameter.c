/* Calls the invalid-parameter handler, or ends the program when there is none. */
#include <config.h>

#include "runtime/handler/handler.h"

#include "runtime/format/notice.h"

/* A handler that itself passes a bad argument would recurse for ever, so beyond this depth it is
   skipped and the call just fails. A handler may leave by longjmp, which no counter sees: a call
   counts as nested only if it is further down the stack than the one before. */
enum { MAX_NESTING = 100 };

struct nesting {
    uintptr_t frame;
    unsigned depth;
};

static COMPAT_THREAD_LOCAL struct nesting nesting;

static void call_handler(_invalid_parameter_handler handler, const struct violation *violation,
                         uintptr_t reserved)
{
    const uintptr_t frame = (uintptr_t)__builtin_frame_address(0);
    const struct nesting outer = frame < nesting.frame ? nesting : (struct nesting){0};
    if (outer.depth >= MAX_NESTING)
        return;
    nesting = (struct nesting){frame, outer.depth + 1};
    handler(violation->rule, violation->function, violation->file, violation->line, reserved);
    /* Once reached, the limit holds until the outermost handler returns. */
    if (nesting.depth < MAX_NESTING || outer.depth == 0)
        nesting = outer;
    else
        nesting.frame = outer.frame;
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
