/* Says what a scan found, or why it could not. */
#include <config.h>

#include "debug/leaks/lost.h"

#include "debug/report/report.h"
#include "runtime/format/format.h"

#include <limits.h>

__attribute__((noinline)) static void explain(const struct scan_result *result)
{
    char line[256];
    struct sink sink = sink_for_report(line, sizeof line);
    if (result->failure)
        sink_print(&sink, "msvccompat: cannot look for lost blocks: %s\n", result->failure);
    else
        sink_print(&sink,
                   "msvccompat: %Iu of the threads could not be stopped, so the scan for lost "
                   "blocks did not see their registers\n",
                   result->unseen_threads);
    sink_finish(&sink);
    destinations_debugger(line);
}

int lost_report(enum scan_scope scope, compat_function entry)
{
    struct summary summary;
    summary_start(&summary, SUMMARY_LOST);
    const struct scan_result result = scan_for_lost(&summary, scope, entry);
    const size_t groups = summary_finish(
        &summary, scope == SCAN_ALL ? SUMMARY_PRINT | SUMMARY_SUPPRESS : SUMMARY_CHECK);
    if (result.failure || result.unseen_threads > 0)
        explain(&result);
    return result.failure ? -1 : groups < INT_MAX ? (int)groups : INT_MAX;
}
