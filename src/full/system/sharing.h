/* Windows' share modes, as advisory locks. They bind every process that opens the file through this
   library, and last until the last copy of the descriptor is closed. */
#ifndef FULL_SYSTEM_SHARING_H
#define FULL_SYSTEM_SHARING_H

#include <stdbool.h>

/* Whether this is one of the _SH_ constants. */
bool sharing_valid(int sharing);

/* For a file that was just opened: false, with errno EACCES, if it conflicts with an earlier open
   that denied something. The caller then closes it. */
bool sharing_claim(int descriptor, int sharing);

#endif
