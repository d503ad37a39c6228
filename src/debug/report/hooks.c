/* The program's report hooks. */
#include <config.h>

#include "debug/report/report.h"

#include "debug/locks/lock.h"
#include "debug/locks/reentry.h"
#include "runtime/format/sink.h"
#include "runtime/handler/handler.h"

#include <stdatomic.h>

enum { MAX_HOOKS = 64 };

/* The most recently installed comes last. Guarded by LOCK_HOOKS. */
struct hook_list {
    size_t length;
    struct hook {
        compat_function function;
        int references;
    } hooks[MAX_HOOKS];
};

static struct hook_list narrow_hooks, wide_hooks;
static atomic_bool lists_in_use;
static _Atomic _CRT_REPORT_HOOK single_hook;

_CRT_REPORT_HOOK _CrtSetReportHook(_CRT_REPORT_HOOK hook)
{
    return atomic_exchange(&single_hook, hook);
}

_CRT_REPORT_HOOK _CrtGetReportHook(void)
{
    return single_hook;
}

static void erase(struct hook_list *list, size_t index)
{
    list->length--;
    memmove(&list->hooks[index], &list->hooks[index + 1],
            (list->length - index) * sizeof *list->hooks);
}

/* Returns the hook's reference count, or -1. Installing a hook again moves it to the front. */
static int edit(struct hook_list *list, bool install, compat_function function)
{
    size_t index = 0;
    while (index < list->length && list->hooks[index].function != function)
        index++;
    const bool present = index < list->length;
    if (!present && (!install || list->length == MAX_HOOKS)) {
        errno = install ? ENOMEM : EINVAL;
        return -1;
    }
    const int references = (present ? list->hooks[index].references : 0) + (install ? 1 : -1);
    if (present && (install || references == 0))
        erase(list, index);
    if (references > 0)
        list->hooks[install ? list->length++ : index] = (struct hook){function, references};
    return references;
}

static int set_hook(const wchar_t *function, struct hook_list *list, int mode, compat_function hook)
{
    if (!REQUIRE(function, mode == _CRT_RPTHOOK_INSTALL || mode == _CRT_RPTHOOK_REMOVE,
                 L"the mode must be _CRT_RPTHOOK_INSTALL or _CRT_RPTHOOK_REMOVE") ||
        !REQUIRE(function, hook, L"the hook must not be NULL"))
        return -1;
    lock_take(LOCK_HOOKS);
    const int references = edit(list, mode == _CRT_RPTHOOK_INSTALL, hook);
    lists_in_use = narrow_hooks.length + wide_hooks.length > 0;
    lock_drop(LOCK_HOOKS);
    return references;
}

int _CrtSetReportHook2(int mode, _CRT_REPORT_HOOK hook)
{
    return set_hook(L"_CrtSetReportHook2", &narrow_hooks, mode, (compat_function)hook);
}

int _CrtSetReportHookW2(int mode, _CRT_REPORT_HOOKW hook)
{
    return set_hook(L"_CrtSetReportHookW2", &wide_hooks, mode, (compat_function)hook);
}

struct offer {
    int type;
    char *text;
    int result;
    bool taken;
};

/* The hooks run from a copy, so that they can change the list. Returns their number. */
static size_t copy_list(compat_function copy[MAX_HOOKS], const struct hook_list *list)
{
    lock_take(LOCK_HOOKS);
    const size_t length = list->length;
    for (size_t i = 0; i < length; i++)
        copy[i] = list->hooks[i].function;
    lock_drop(LOCK_HOOKS);
    return length;
}

static void offer_wide(struct offer *offer, const compat_function *hooks, size_t count)
{
    struct loan loan;
    struct sink sink = loan_sink(&loan, MAX_MESSAGE, WIDE);
    sink_append_string(&sink, narrow_text(offer->text));
    sink_finish(&sink);
    while (!offer->taken && count > 0) {
        const _CRT_REPORT_HOOKW hook = (_CRT_REPORT_HOOKW)hooks[--count];
        offer->taken = hook(offer->type, sink.buffer, &offer->result) != 0;
    }
    loan_return(&loan);
}

static void offer_to_all(void *context)
{
    struct offer *offer = context;
    compat_function hooks[MAX_HOOKS];
    size_t count = copy_list(hooks, &narrow_hooks);
    while (!offer->taken && count > 0) {
        const _CRT_REPORT_HOOK hook = (_CRT_REPORT_HOOK)hooks[--count];
        offer->taken = hook(offer->type, offer->text, &offer->result) != 0;
    }
    count = copy_list(hooks, &wide_hooks);
    if (!offer->taken && count > 0)
        offer_wide(offer, hooks, count);
    const _CRT_REPORT_HOOK last = single_hook;
    if (!offer->taken && last)
        offer->taken = last(offer->type, offer->text, &offer->result) != 0;
}

bool hooks_exist(void)
{
    return lists_in_use || single_hook;
}

/* A report that a hook makes goes straight to the destinations. */
bool hooks_offer(int type, char *text, int *result)
{
    static COMPAT_THREAD_LOCAL struct reentry in_hook;
    struct offer offer = {.type = type, .text = text};
    reentry_call(&in_hook, offer_to_all, &offer);
    *result = offer.result;
    return offer.taken;
}
