/* The file of the suppressions option, which is read when the process starts. */
#ifndef DEBUG_FINDINGS_SUPPRESSIONS_H
#define DEBUG_FINDINGS_SUPPRESSIONS_H

#include "debug/stacks/site.h"

/* Whether a pattern matches a function, file or module in the stack. The caller holds no lock. */
bool suppressions_cover(const struct site *site);

#endif
