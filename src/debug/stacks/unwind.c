/* Follows the rule that each place remembers. Whatever is in doubt ends the stack. The system's
   unwinder serves only on machines without rules: it takes locks, and allocates under them. */
#include <config.h>

#include "debug/stacks/unwind.h"

#include "stack.h"

enum { PAGE = 4096, KNOWN_PAGES = 1024 };

/* The frame pointer is read only when a rule uses it. Otherwise it is any variable. */
enum fp_state { FP_UNKNOWN, FP_AT_START, FP_SAVED, FP_READ };

struct cursor {
    struct place *place;
    uintptr_t sp;
    uintptr_t fp; /* its location, if FP_SAVED */
    enum fp_state fp_state;
    bool was_interrupted;
    bool is_repeatable;
    unwind_reader reader; /* may be NULL */
    void *context;
};

/* Code that switches stacks behind its compiler's back has tables that lead off the stack. */
COMPAT_HOT bool is_readable(uintptr_t location)
{
    static atomic_uintptr_t known[KNOWN_PAGES];
    const uintptr_t page = location / PAGE + 1;
    atomic_uintptr_t *slot = &known[page % KNOWN_PAGES];
    if (location % sizeof location != 0)
        return false;
    if (atomic_load_explicit(slot, memory_order_relaxed) == page)
        return true;
    if (!compat_frame_readable(location))
        return false;
    atomic_store_explicit(slot, page, memory_order_relaxed);
    return true;
}

/* Gives 0 if it cannot be read. */
COMPAT_HOT uintptr_t read_word(struct cursor *cursor, uintptr_t location, bool is_frame)
{
    const uintptr_t word = is_readable(location) ? compat_frame_word(location) : 0;
    if (cursor->reader)
        cursor->reader(location, word, is_frame, cursor->context);
    return word;
}

COMPAT_HOT uintptr_t frame_pointer(struct cursor *cursor)
{
    if (cursor->fp_state == FP_UNKNOWN)
        return 0;
    if (cursor->fp_state == FP_SAVED)
        cursor->fp = read_word(cursor, cursor->fp, true);
    else if (cursor->fp_state == FP_AT_START && cursor->reader)
        cursor->reader(0, cursor->fp, true, cursor->context);
    cursor->fp_state = FP_READ;
    return cursor->fp;
}

/* Gives 0 if it is not known. */
COMPAT_HOT uintptr_t locate(struct cursor *cursor, struct compat_location location, uintptr_t frame)
{
    const uintptr_t base = location.base == COMPAT_FROM_FRAME ? frame
                           : location.base == COMPAT_FROM_SP  ? cursor->sp
                           : location.base == COMPAT_FROM_FP  ? frame_pointer(cursor)
                                                              : 0;
    return base ? base + (uintptr_t)location.offset : 0;
}

COMPAT_HOT bool has_caller(const struct cursor *cursor)
{
    const struct place *place = cursor->place;
    return place->rule.frame.base != COMPAT_UNKNOWN &&
           (place->follows_call || place->rule.is_signal || cursor->was_interrupted);
}

/* Gives the caller's address or 0, and moves the registers to its frame. */
COMPAT_HOT uintptr_t leave_frame(struct cursor *cursor)
{
    const struct compat_frame_rule *rule = &cursor->place->rule;
    uintptr_t frame = locate(cursor, rule->frame, 0);
    if (frame && rule->is_indirect)
        frame = read_word(cursor, frame, true);
    if (!frame || (frame - COMPAT_FRAME_BIAS <= cursor->sp && !rule->is_signal))
        return 0;

    const uintptr_t saved = locate(cursor, rule->return_address, frame);
    const uintptr_t address = saved ? read_word(cursor, saved, false) : 0;
    if (rule->fp.base != COMPAT_UNCHANGED) {
        cursor->fp = locate(cursor, rule->fp, frame);
        cursor->fp_state = cursor->fp ? FP_SAVED : FP_UNKNOWN;
    }
    cursor->sp = frame - COMPAT_FRAME_BIAS;
    cursor->was_interrupted = rule->is_signal;
    return address ? address + rule->is_signal : 0;
}

/* A word that leads nowhere may not be part of this stack, and may be unreadable another time. */
COMPAT_HOT bool step(struct cursor *cursor)
{
    if (!cursor->place || !has_caller(cursor))
        return false;
    const uintptr_t address = leave_frame(cursor);
    cursor->place = address ? place_in_module(address) : NULL;
    cursor->is_repeatable &= cursor->place && module_is_dependable(cursor->place->module);
    return cursor->place != NULL;
}

COMPAT_HOT bool reach_caller(struct cursor *cursor, const struct compat_frame *start,
                             uintptr_t caller)
{
    cursor->place = place_in_module(start->address);
    cursor->sp = start->sp;
    cursor->fp = start->fp;
    cursor->fp_state = FP_AT_START;
    cursor->was_interrupted = true;
    cursor->is_repeatable = true;
    for (size_t i = 0; i < MAX_OWN_FRAMES && step(cursor); i++)
        if (cursor->place->address == caller)
            return true;
    return false;
}

struct collector {
    struct stack *stack;
    uintptr_t caller;
    size_t library_depth, wanted;
};

/* False once there are enough. */
COMPAT_HOT bool collect(struct collector *collector, struct place *place)
{
    struct stack *stack = collector->stack;
    if (stack->depth == collector->library_depth && stack->depth < MAX_LIBRARY_FRAMES &&
        place->use != CXX_NONE)
        collector->library_depth++;
    stack->places[stack->depth++] = place;
    return stack->depth < collector->library_depth + collector->wanted && stack->depth < MAX_FRAMES;
}

static bool collect_from_system(uintptr_t address, uintptr_t sp, void *context)
{
    (void)sp;
    struct collector *collector = context;
    if (collector->stack->depth == 0 && address != collector->caller)
        return false;
    struct place *place = place_at(address);
    return !place || !collect(collector, place);
}

/* The unwinder is among the third parties, and must not be called back. */
static void ask_system(struct collector *collector)
{
    const struct place *caller = place_at(collector->caller);
    if (caller && (caller->module->role != ROLE_OTHER || caller->module == &module_nameless) &&
        (caller->use != CXX_NONE || collector->wanted > 1))
        compat_stack_each(collect_from_system, collector);
}

void unwind_stack(struct stack *stack, const struct compat_frame *start, uintptr_t caller,
                  size_t wanted)
{
    struct collector collector = {stack, caller, 0, wanted};
    struct cursor cursor = {0};
    stack->depth = 0;
    if (!COMPAT_HAS_FRAME_RULES)
        ask_system(&collector);
    else if (reach_caller(&cursor, start, caller))
        while (collect(&collector, cursor.place) && step(&cursor))
            continue;
    stack->is_repeatable = cursor.is_repeatable && stack->depth > 0;
    if (stack->depth == 0) {
        stack->places[0] = place_at(caller);
        stack->depth = stack->places[0] != NULL;
    }
}

static bool reach_depth(struct cursor *cursor, const struct compat_frame *start, uintptr_t caller,
                        size_t depth)
{
    bool reached = reach_caller(cursor, start, caller);
    for (size_t i = 1; i < depth && reached; i++)
        reached = step(cursor);
    return reached;
}

bool unwind_again(const struct compat_frame *start, uintptr_t caller, size_t depth,
                  unwind_reader reader, void *context)
{
    return reach_depth(&(struct cursor){.reader = reader, .context = context}, start, caller,
                       depth);
}

struct frame_search {
    uintptr_t caller, end;
    size_t depth, seen;
};

static bool find_frame_end(uintptr_t address, uintptr_t sp, void *context)
{
    struct frame_search *search = context;
    search->seen += search->seen > 0 || address == search->caller;
    search->end = sp;
    return search->seen > search->depth;
}

uintptr_t unwind_frame_end(const struct compat_frame *start, uintptr_t caller, size_t depth)
{
    struct frame_search search = {.caller = caller, .depth = depth};
    if (!COMPAT_HAS_FRAME_RULES)
        return compat_stack_each(find_frame_end, &search) ? search.end : 0;
    struct cursor cursor = {0};
    return reach_depth(&cursor, start, caller, depth + 1) ? cursor.sp : 0;
}
