/* The checks at the end of the process. */
#include <config.h>

#include "cxx.h"
#include "debug/heap/settings.h"
#include "debug/report/report.h"
#include "runtime/options/options.h"

static void finish(void)
{
    if ((settings_flags() & _CRTDBG_LEAK_CHECK_DF) || options_get()->leak_check) {
        compat_cxx_release_static_pool();
        _CrtDumpMemoryLeaks();
    }
    report_exit_if_findings();
}

__attribute__((destructor)) static void finish_last(void)
{
    compat_run_last(finish);
}
