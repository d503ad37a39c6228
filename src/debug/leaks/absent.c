/* The scan, on a system that does not offer what it needs. */
#include <config.h>

#include "debug/leaks/scan.h"

#include "runtime/format/notice.h"
#include "runtime/options/options.h"

static const char reason[] = "the scan works only on Linux";

struct scan_result scan_for_lost(struct summary *summary, enum scan_scope scope,
                                 compat_function entry)
{
    (void)summary, (void)scope, (void)entry;
    return (struct scan_result){.failure = reason};
}

__attribute__((constructor)) static void refuse_signal(void)
{
    if (options_get()->report_signal != 0)
        notice("report_signal has no effect: %s", reason);
}
