/* The <string.h> underneath, with allocations that survive optimisation; see keep.h. */
#pragma GCC system_header

#include_next <string.h>

#if defined __OPTIMIZE__ && !defined MSVCCOMPAT_KEEP_STRING_H &&                                   \
    (_POSIX_C_SOURCE >= 200809L || _XOPEN_SOURCE >= 700 || defined _GNU_SOURCE)
#define MSVCCOMPAT_KEEP_STRING_H
#include "msvccompat/keep.h"

/* clang-format off */
MSVCCOMPAT_BEGIN
#ifndef strdup
MSVCCOMPAT_KEEP(char *, strdup, (const char *__text), (__text))
#endif
#ifndef strndup
MSVCCOMPAT_KEEP(char *, strndup, (const char *__text, size_t __count), (__text, __count))
#endif
MSVCCOMPAT_END
/* clang-format on */
#endif
