/* The program's own request for a scan. */
#include <config.h>

#include "debug/leaks/lost.h"

int msvccompat_report_lost(void)
{
    const int saved_errno = errno;
    const int groups = lost_report(SCAN_FRESH, (compat_function)msvccompat_report_lost);
    errno = saved_errno;
    return groups;
}
