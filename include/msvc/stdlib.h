/* The system's <stdlib.h>, and what Windows adds to it. */
#pragma GCC system_header

#include_next <stdlib.h>

#ifndef MSVCCOMPAT_NO_IMPLICIT
#include "msvccompat/utilities.h"
#endif
