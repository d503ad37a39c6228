/* The <math.h> underneath, and what the full profile adds to it. */
#pragma GCC system_header

#include <msvccompat/hide_posix.h>

#include_next <math.h>

#include <msvccompat/show_posix.h>

#if !defined __ASSEMBLER__ && !defined MSVCCOMPAT_NO_IMPLICIT && !defined MSVCCOMPAT_FULL_MATH_H
#define MSVCCOMPAT_FULL_MATH_H
#include <msvccompat/floats.h>
#endif

/* Programs also ask for the constants late, and then include this again. */
#if defined MSVCCOMPAT_FULL_MATH_H && defined _USE_MATH_DEFINES
#include <corecrt_math_defines.h>
#endif
