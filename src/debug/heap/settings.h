/* What the program can ask to happen at each request: a hook, a breakpoint, a check. */
#ifndef DEBUG_HEAP_SETTINGS_H
#define DEBUG_HEAP_SETTINGS_H

#include "runtime/bridge/runtime.h"

#include <stdatomic.h>

/* The upper half of the flags holds the number of requests between checks. */
enum { CHECK_INTERVAL_SHIFT = 16 };

/* NULL while the default hook, which allows everything, is installed. */
extern _Atomic _CRT_ALLOC_HOOK active_allocation_hook;

/* The strict option. Set when the heap starts. */
extern bool settings_strict;

/* Counted only while the flags ask for checks. */
extern atomic_uint settings_requests_since_change;

/* Programs assign to _crtDbgFlag and _crtBreakAlloc, so they cannot have atomic types. */
static inline int settings_flags(void)
{
    return __atomic_load_n(&_crtDbgFlag, __ATOMIC_RELAXED);
}

/* Compared in 64 bits: cut to a 32-bit long, a number would come round to the default of -1. */
static inline void settings_break_if_asked(uint64_t request)
{
    if ((int64_t)request == __atomic_load_n(&_crtBreakAlloc, __ATOMIC_RELAXED))
        _CrtDbgBreak();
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

#endif
