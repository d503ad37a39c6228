/* The <errno.h> underneath, and what the full profile adds to it. */
#pragma GCC system_header

#include_next <errno.h>

#if !defined __ASSEMBLER__ && !defined MSVCCOMPAT_NO_IMPLICIT && !defined MSVCCOMPAT_FULL_ERRNO_H
#define MSVCCOMPAT_FULL_ERRNO_H
#include <msvccompat/full.h>

MSVCCOMPAT_BEGIN
MSVCCOMPAT_API errno_t _get_errno(int *__value) MSVCCOMPAT_CRT(_get_errno);
MSVCCOMPAT_API errno_t _set_errno(int __value) MSVCCOMPAT_CRT(_set_errno);
MSVCCOMPAT_END
#endif
