/* The debug heap's flags, its allocation hook, its breakpoint and its fill threshold. */
#include <config.h>

#include "debug/heap/settings.h"

#include "debug/locks/reentry.h"
#include "debug/report/report.h"
#include "runtime/handler/handler.h"

enum {
    KNOWN_FLAGS = _CRTDBG_ALLOC_MEM_DF | _CRTDBG_DELAY_FREE_MEM_DF | _CRTDBG_CHECK_ALWAYS_DF |
                  _CRTDBG_CHECK_CRT_DF | _CRTDBG_LEAK_CHECK_DF,
    FLAG_BITS = (1 << CHECK_INTERVAL_SHIFT) - 1,
};

int _crtDbgFlag = _CRTDBG_ALLOC_MEM_DF;
long _crtBreakAlloc = -1;
_Atomic _CRT_ALLOC_HOOK active_allocation_hook;

bool settings_strict;
atomic_uint settings_requests_since_change;

static atomic_size_t fill_threshold = SIZE_MAX;

int _CrtSetDbgFlag(int flags)
{
    if (flags == _CRTDBG_REPORT_FLAG ||
        !REQUIRE(L"_CrtSetDbgFlag", (flags & FLAG_BITS & ~KNOWN_FLAGS) == 0,
                 L"the flags must be made of _CRTDBG_..._DF constants"))
        return settings_flags();
    settings_requests_since_change = 0;
    return __atomic_exchange_n(&_crtDbgFlag, flags, __ATOMIC_RELAXED);
}

long _CrtSetBreakAlloc(long request)
{
    return __atomic_exchange_n(&_crtBreakAlloc, request, __ATOMIC_RELAXED);
}

size_t _CrtSetDebugFillThreshold(size_t threshold)
{
    return atomic_exchange(&fill_threshold, threshold);
}

size_t _CrtGetDebugFillThreshold(void)
{
    return fill_threshold;
}

/* Programs call the hook that theirs replaced, so there always is one. */
static int default_hook(int operation, void *user, size_t size, int type, long request,
                        const unsigned char *file, int line)
{
    (void)operation, (void)user, (void)size, (void)type, (void)request, (void)file, (void)line;
    return true;
}

_CRT_ALLOC_HOOK _CrtSetAllocHook(_CRT_ALLOC_HOOK hook)
{
    const _CRT_ALLOC_HOOK previous =
        atomic_exchange(&active_allocation_hook, hook == default_hook ? NULL : hook);
    return previous ? previous : default_hook;
}

_CRT_ALLOC_HOOK _CrtGetAllocHook(void)
{
    const _CRT_ALLOC_HOOK hook = active_allocation_hook;
    return hook ? hook : default_hook;
}

struct question {
    struct hook_call call;
    bool allowed;
};

static void ask(void *context)
{
    struct question *question = context;
    const struct hook_call *call = &question->call;
    question->allowed =
        _CrtGetAllocHook()(call->operation, call->user, call->size, call->type, call->request,
                           (const unsigned char *)call->file, call->line) != 0;
}

bool settings_ask_hook(struct hook_call call)
{
    static COMPAT_THREAD_LOCAL struct reentry in_hook;
    const int saved_errno = errno;
    struct question question = {call, true};
    reentry_call(&in_hook, ask, &question);
    errno = saved_errno;
    return question.allowed;
}

bool settings_hook_allows(struct hook_call call)
{
    static const char *const names[] = {
        [_HOOK_ALLOC] = "allocation", [_HOOK_REALLOC] = "re-allocation", [_HOOK_FREE] = "free"};
    static const struct report warning = {.type = _CRT_WARN};
    if (settings_ask_hook(call))
        return true;
    if (call.file)
        report_print(&warning, "Client hook %s failure at file %s line %d.\n",
                     names[call.operation], call.file, call.line);
    else
        report_print(&warning, "Client hook %s failure.\n", names[call.operation]);
    return false;
}
