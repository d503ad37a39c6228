/* The system's <sys/types.h>, and Microsoft's names for three of its types. */
#pragma GCC system_header

#include_next <sys/types.h>

#if !defined MSVCCOMPAT_FULL_SYS_TYPES_H && !defined __ASSEMBLER__
#define MSVCCOMPAT_FULL_SYS_TYPES_H

/* Their widths do not follow _FILE_OFFSET_BITS. */
typedef unsigned int _dev_t;
typedef unsigned long long _ino_t;
typedef long _off_t;

#endif
