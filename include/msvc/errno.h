/* The system's <errno.h>, and what Windows adds to it. */
#pragma GCC system_header

#include_next <errno.h>

#if !defined MSVCCOMPAT_NO_IMPLICIT && !defined __ASSEMBLER__
#include "msvccompat/base.h"
#endif
