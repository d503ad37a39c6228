/* The checks at the end of the process. */
#include <config.h>

#include "cxx.h"
#include "debug/crtdbg/dump.h"
#include "debug/findings/sarif.h"
#include "debug/heap/check.h"
#include "debug/heap/settings.h"
#include "debug/leaks/lost.h"
#include "debug/report/report.h"
#include "runtime/options/options.h"

/* A scan takes the place of the check that the program asked for, unless it cannot run. */
static void check_for_leaks(enum leak_check check)
{
    if (check == LEAK_CHECK_LOST && lost_report(SCAN_FINAL, (compat_function)exit) >= 0)
        return;
    if (check == LEAK_CHECK_ALLOCATED || (settings_flags() & _CRTDBG_LEAK_CHECK_DF)) {
        compat_cxx_release_static_pool();
        dump_leaks_at_exit();
    }
}

static void finish(void)
{
    check_at_exit();
    check_for_leaks(options_get()->leak_check);
    sarif_finish();
    report_exit_if_findings();
}

__attribute__((destructor)) static void finish_last(void)
{
    compat_run_last(finish);
}
