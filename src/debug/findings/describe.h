/* Turns sites into text. */
#ifndef DEBUG_FINDINGS_DESCRIBE_H
#define DEBUG_FINDINGS_DESCRIBE_H

#include "debug/stacks/site.h"

/* Writes the stack, unless it would only repeat the file and line that the report has. */
void site_describe(int descriptor, const struct site *site);

/* Writes the function, file and line, and those that it was inlined into, a line each. The first
   line starts with the label. The caller holds no lock. */
void place_describe(int descriptor, const char *label, struct place *place);

#endif
