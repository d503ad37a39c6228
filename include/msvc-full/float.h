/* The <float.h> underneath, and what the full profile adds to it. */
#pragma GCC system_header

#include_next <float.h>

#if !defined __ASSEMBLER__ && !defined MSVCCOMPAT_NO_IMPLICIT && !defined MSVCCOMPAT_FULL_FLOAT_H
#define MSVCCOMPAT_FULL_FLOAT_H
#include <msvccompat/floats.h>
#endif
