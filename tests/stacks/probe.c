/* Compares sites with what _Unwind_Backtrace gives. Built with the sources of src/debug/stacks. */
#include <config.h>

#include "probe.h"

#include "debug/stacks/capture.h"

#include <unwind.h>

enum { DEPTH = 32, MOST_FRAMES = 200 };

struct expected {
    uintptr_t caller, addresses[MOST_FRAMES];
    size_t depth;
};

/* <crtdbg.h> refers to this, to keep the debug library linked. */
const void *msvccompat_debug_runtime(void)
{
    return NULL;
}

__attribute__((constructor)) static void start(void)
{
    module_refresh();
    module_unloading_is_seen = true;
    site_stack_depth = DEPTH;
}

static _Unwind_Reason_Code note(struct _Unwind_Context *frame, void *context)
{
    struct expected *expected = context;
    int was_interrupted = 0;
    const uintptr_t address = _Unwind_GetIPInfo(frame, &was_interrupted);
    if (address != 0 && (expected->depth > 0 || address == expected->caller))
        expected->addresses[expected->depth++] = address + (was_interrupted != 0);
    return address != 0 && expected->depth < MOST_FRAMES ? _URC_NO_REASON : _URC_END_OF_STACK;
}

static void require(bool holds, const char *scene, const char *what, size_t number)
{
    if (!holds) {
        fprintf(stderr, "%s: %s %zu\n", scene, what, number);
        _Exit(1);
    }
}

/* The first two captures walk, and the others can follow the trail that the second one laid. */
FRAME static const struct site *capture(const char *scene, const struct origin *origin)
{
    const struct site *first = NULL;
    for (volatile size_t i = 0; i < 4; i++) {
        int type;
        const struct site *site = site_capture(origin, FAMILY_MALLOC, &type);
        first = first ? first : site;
        require(site == first && site_numbered(site->number) == site, scene, "differs at try", i);
    }
    return first;
}

void probe(const char *scene, size_t at_least)
{
    struct expected expected = {.caller = (uintptr_t)COMPAT_CALLER};
    _Unwind_Backtrace(note, &expected);
    const struct site *site = capture(scene, PLAIN_ORIGIN);
    for (size_t i = 0; i < site->depth; i++)
        require(i < expected.depth && site->places[i]->address == expected.addresses[i], scene,
                "differs at frame", i);
    require(site->depth == expected.depth || site->depth >= (at_least ? at_least : DEPTH), scene,
            "ends at frame", site->depth);
    require(at_least || site->trails || !COMPAT_HAS_FRAME_RULES, scene, "has no trail at depth",
            site->depth);
}

void probe_alone(const char *scene, size_t depth)
{
    const struct site *site = COMPAT_HAS_FRAME_RULES ? capture(scene, PLAIN_ORIGIN) : NULL;
    require(!site || site->depth == depth, scene, "has the depth", site ? site->depth : 0);
}
