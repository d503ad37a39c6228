/* The debug heap, as the shared code and the release library see it. */
#include <config.h>

#include "debug/heap/check.h"
#include "debug/heap/debug_heap.h"
#include "debug/heap/startup.h"
#include "debug/report/report.h"

const bool library_is_debug = true;

static bool check(void)
{
    return check_heap(PLAIN_ORIGIN);
}

static const struct debug_runtime runtime = {
    .owns_malloc = heap_start,
    .allocate = heap_allocate,
    .resize = heap_resize,
    .expand = heap_expand,
    .measure = heap_measure,
    .release = heap_release,
    .check = check,
    .walk = heap_next_entry,
    .report_violation = report_violation,
    .fill_threshold = _CrtGetDebugFillThreshold,
};

const struct debug_runtime *_Atomic debug_found = &runtime;

const void *msvccompat_debug_runtime(void)
{
    return &runtime;
}
