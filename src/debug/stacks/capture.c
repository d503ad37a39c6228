/* Walks a stack that no trail knows, and stores its site. */
#include <config.h>

#include "debug/stacks/capture.h"

/* Frames that are recorded beyond those of the C++ library. A report may pass over a few more, such
   as inline functions from system headers. Without rules each frame is slow. */
enum { USUAL_DEPTH = 32, SPARE_DEPTH = 8 };

size_t site_stack_depth = 1;
void (*site_installation_watcher)(const struct installation *installation);

static size_t wanted_depth(void)
{
    if (!COMPAT_HAS_FRAME_RULES && site_stack_depth <= 1)
        return 1;
    const size_t depth = site_stack_depth + SPARE_DEPTH;
    return COMPAT_HAS_FRAME_RULES && depth < USUAL_DEPTH ? USUAL_DEPTH : depth;
}

void site_forget_unloaded(void)
{
    static atomic_ulong forgotten;
    const unsigned long unloaded = module_forget_unloaded();
    if (unloaded != forgotten) {
        trail_forget_all();
        forgotten = unloaded;
    }
}

static struct installation installation_in(const struct stack *stack, size_t depth,
                                           const struct compat_frame *start)
{
    struct installation installation = {
        .caller = stack->places[depth - 1]->address,
        .end = unwind_frame_end(start, stack->places[0]->address, depth)};
    for (size_t i = 1; i < depth; i++)
        if (stack->places[i - 1]->use == CXX_COPIES)
            installation.body_caller = stack->places[i]->address;
    return installation;
}

/* Fills in the installation if there is one. */
__attribute__((noinline)) static struct site *
walk(const struct compat_frame *start, uintptr_t caller, struct installation *installation)
{
    struct stack stack;
    unwind_stack(&stack, start, caller, wanted_depth());
    if (stack.depth == 0)
        return &store_unknown;
    const struct verdict verdict = owner_judge(&stack);
    struct site *site = store_stack(&stack, &verdict);

    /* The C library unloads modules without calling dlclose. The loader always frees a module's
       records straight after, before it can put another in its place. */
    if (COMPAT_FINDS_MODULES_FREELY && stack.places[0]->module->is_loader)
        site_forget_unloaded();
    else if (verdict.installs_facet)
        *installation = installation_in(&stack, verdict.depth, start);
    else if (stack.is_repeatable && site != &store_unknown)
        trail_remember(site, start, site->depth > verdict.depth ? site->depth : verdict.depth);
    return site;
}

/* A function that the walk calls may have been replaced by one that allocates. */
struct site *capture_by_walk(uintptr_t address, uintptr_t sp, uintptr_t fp, uintptr_t caller)
{
    static COMPAT_THREAD_LOCAL volatile bool is_walking;
    if (is_walking)
        return &store_unknown;
    const int saved_errno = errno;
    struct installation installation = {0};
    is_walking = true;
    struct site *site = walk(&(struct compat_frame){address, sp, fp}, caller, &installation);
    is_walking = false;
    if (installation.end && site_installation_watcher)
        site_installation_watcher(&installation);
    errno = saved_errno;
    return site;
}
