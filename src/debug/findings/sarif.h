/* The file of the sarif option. It is a whole document after every call. The caller holds no lock,
   and errno is kept. */
#ifndef DEBUG_FINDINGS_SARIF_H
#define DEBUG_FINDINGS_SARIF_H

#include "debug/stacks/site.h"

/* Adds a result, unless the file has one with the same rule and stacks. It is located at the first
   of the sites that has the user's code, and any of them may be NULL. The rule is a name such as
   "double-free". Call this before sending the report, which may not return. */
void sarif_add_error(const char *rule, const char *message, const struct site *guilty,
                     const struct site *allocation, const struct site *release);

/* At exit: makes sure that this process has its file, even with nothing in it. */
void sarif_finish(void);

#endif
