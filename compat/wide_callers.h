/* Whether the system's wide stream functions can be called in this process. */
#ifndef COMPAT_WIDE_CALLERS_H
#define COMPAT_WIDE_CALLERS_H

#include <stdbool.h>
#include <stdio.h>

/* False only if no module can make such a call on this stream. */
bool compat_wide_call_possible(const FILE *stream);

#endif
