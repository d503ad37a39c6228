/* The <memory.h> underneath, and what the full profile adds to it. */
#pragma GCC system_header

#include_next <memory.h>

#if !defined __ASSEMBLER__ && !defined MSVCCOMPAT_NO_IMPLICIT && !defined MSVCCOMPAT_FULL_MEMORY_H
#define MSVCCOMPAT_FULL_MEMORY_H
#include <string.h>
#endif
