/* The <search.h> underneath, and what the full profile adds to it. */
#pragma GCC system_header

#include_next <search.h>

#if !defined __ASSEMBLER__ && !defined MSVCCOMPAT_NO_IMPLICIT && !defined MSVCCOMPAT_FULL_SEARCH_H
#define MSVCCOMPAT_FULL_SEARCH_H
#include <stdlib.h>
#endif
