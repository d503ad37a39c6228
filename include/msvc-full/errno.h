/* The <errno.h> underneath, and the full profile's keywords. */
#pragma GCC system_header

#include_next <errno.h>

#if !defined __ASSEMBLER__ && !defined MSVCCOMPAT_NO_IMPLICIT
#include <msvccompat/full.h>
#endif
