/* What the program can ask to happen at each request: a hook, a breakpoint, a check. */
#ifndef DEBUG_HEAP_SETTINGS_H
#define DEBUG_HEAP_SETTINGS_H

#include "debug/heap/record.h"

/* The upper half of the flags holds the number of requests between checks. */
enum { CHECK_INTERVAL_SHIFT = 16 };

/* NULL while the default hook, which allows everything, is installed. */
extern _Atomic _CRT_ALLOC_HOOK active_allocation_hook;

/* Programs assign to _crtDbgFlag and _crtBreakAlloc, so they cannot have atomic types. */
static inline int settings_flags(void)
{
    return __atomic_load_n(&_crtDbgFlag, __ATOMIC_RELAXED);
}

static inline long settings_break_request(void)
{
    return __atomic_load_n(&_crtBreakAlloc, __ATOMIC_RELAXED);
}

/* Whether blocks of this type, without its subtype, count in dumps and differences. */
static inline bool settings_type_counts(int type)
{
    return type == _NORMAL_BLOCK || type == _CLIENT_BLOCK ||
           (type == _CRT_BLOCK && (settings_flags() & _CRTDBG_CHECK_CRT_DF));
}

struct hook_call {
    int operation;
    void *user;
    size_t size;
    int type;
    long request;
    const char *file;
    int line;
};

/* The hook's answer. What the hook itself allocates and frees is allowed without asking it. */
bool settings_ask_hook(struct hook_call call);

/* The same, and reports a refusal. */
bool settings_hook_allows(struct hook_call call);

/* Whether blocks are tracked, and a request involves no hook, no check and no delayed free. */
static inline bool settings_are_plain(void)
{
    const unsigned relevant = _CRTDBG_ALLOC_MEM_DF | _CRTDBG_DELAY_FREE_MEM_DF |
                              _CRTDBG_CHECK_ALWAYS_DF | ~0U << CHECK_INTERVAL_SHIFT;
    return ((unsigned)settings_flags() & relevant) == _CRTDBG_ALLOC_MEM_DF &&
           !active_allocation_hook;
}

void settings_check_now_and_then(int flags);

static inline void settings_count_request(void)
{
    const int flags = settings_flags();
    if ((flags & _CRTDBG_CHECK_ALWAYS_DF) || (unsigned)flags >> CHECK_INTERVAL_SHIFT)
        settings_check_now_and_then(flags);
}

#endif
