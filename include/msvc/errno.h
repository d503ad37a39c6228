/* The system's <errno.h>, and what Windows adds to it. */
#pragma GCC system_header

#include_next <errno.h>

#ifndef MSVCCOMPAT_NO_IMPLICIT
#include "msvccompat/base.h"
#endif
