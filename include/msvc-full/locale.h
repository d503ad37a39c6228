/* The <locale.h> underneath, and what the full profile adds to it. */
#pragma GCC system_header

#include_next <locale.h>

#if !defined __ASSEMBLER__ && !defined MSVCCOMPAT_NO_IMPLICIT && !defined MSVCCOMPAT_FULL_LOCALE_H
#define MSVCCOMPAT_FULL_LOCALE_H
#include <msvccompat/letters.h>
#endif
