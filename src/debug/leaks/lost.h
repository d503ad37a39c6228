/* Reports of lost blocks. The caller holds no lock. */
#ifndef DEBUG_LEAKS_LOST_H
#define DEBUG_LEAKS_LOST_H

#include "debug/leaks/scan.h"

/* Scans, and prints the summary. Returns the number of its groups, or -1 after one line that says
   why there is no answer. Only SCAN_ALL does not count as a finding. */
int lost_report(enum scan_scope scope, compat_function entry);

#endif
