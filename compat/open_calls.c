/* Asks the system's unwinder without linking it, and otherwise searches the stack for marks. */
#include <config.h>

#include "open_calls.h"

#include "modules.h"

#if HAVE_BACKTRACE && HAVE_EXECINFO_H
#include <execinfo.h>
#endif

enum { MARK_WORDS = sizeof(struct compat_call_mark) / sizeof(uintptr_t) };

/* What each word of a mark holds. A copy at another address is no mark. */
static uintptr_t mark_value(const volatile uintptr_t *start)
{
    return ~(uintptr_t)start;
}

void compat_call_mark_set(struct compat_call_mark *mark)
{
    for (size_t i = 0; i < MARK_WORDS; i++)
        mark->words[i] = mark_value(mark->words);
}

void compat_call_mark_clear(struct compat_call_mark *mark)
{
    mark->words[0] = 0;
}

/* The outermost address may be on another stack, even one that is gone. */
__attribute__((no_sanitize("address", "thread"))) static size_t count_marks(uintptr_t outermost)
{
    enum { PAGE = 4096, MOST_WORDS = 1 << 22 };
    const volatile uintptr_t *word = __builtin_frame_address(0);
    size_t marks = 0;
    size_t run = 0;
    for (size_t i = 0; i < MOST_WORDS && (uintptr_t)word < outermost; i++, word++) {
        if ((uintptr_t)word % PAGE == 0 && !compat_readable((const void *)(uintptr_t)word, 1))
            break;
        run = *word == mark_value(word - run) ? run + 1 : *word == mark_value(word);
        marks += run == MARK_WORDS;
    }
    return marks;
}

#if HAVE_WEAK_REFERENCES
extern void linked_backtrace(void) __asm__(COMPAT_SYMBOL("_Unwind_Backtrace"))
    __attribute__((weak));
extern void linked_get_ip(void) __asm__(COMPAT_SYMBOL("_Unwind_GetIP")) __attribute__((weak));
extern void linked_get_cfa(void) __asm__(COMPAT_SYMBOL("_Unwind_GetCFA")) __attribute__((weak));
#endif

typedef int (*frame_visitor)(void *frame, void *context);

struct unwinder {
    int (*each_frame)(frame_visitor visit, void *context);
    uintptr_t (*return_address)(void *frame);
    uintptr_t (*stack)(void *frame);
};

static bool take(struct unwinder *unwinder, compat_function each_frame,
                 compat_function return_address, compat_function stack)
{
    *unwinder =
        (struct unwinder){(int (*)(frame_visitor, void *))each_frame,
                          (uintptr_t(*)(void *))return_address, (uintptr_t(*)(void *))stack};
    return each_frame && return_address && stack;
}

static bool find_unwinder(struct unwinder *unwinder)
{
#if HAVE_WEAK_REFERENCES
    if (take(unwinder, linked_backtrace, linked_get_ip, linked_get_cfa))
        return true;
#endif
#if HAVE_BACKTRACE && HAVE_EXECINFO_H
    backtrace(&(void *){NULL}, 1); /* which loads it for good */
#endif
    return take(unwinder, compat_export_of("libgcc_s.", "_Unwind_Backtrace"),
                compat_export_of("libgcc_s.", "_Unwind_GetIP"),
                compat_export_of("libgcc_s.", "_Unwind_GetCFA"));
}

struct walk {
    struct unwinder unwinder;
    uintptr_t return_address, outermost;
    size_t calls;
    bool complete;
};

static int visit(void *frame, void *context)
{
    enum { GO_ON = 0, END_OF_STACK = 5 };
    struct walk *walk = context;
    walk->calls += walk->unwinder.return_address(frame) == walk->return_address;
    walk->complete = walk->unwinder.stack(frame) >= walk->outermost;
    return walk->complete ? END_OF_STACK : GO_ON;
}

size_t compat_open_calls(const void *return_address, uintptr_t outermost)
{
    struct walk walk = {.return_address = (uintptr_t)return_address, .outermost = outermost};
    if (find_unwinder(&walk.unwinder))
        walk.unwinder.each_frame(visit, &walk);
    return walk.complete ? walk.calls : count_marks(outermost);
}
