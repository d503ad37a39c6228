/* The <stdlib.h> underneath, and what the full profile adds to it. */
#pragma GCC system_header

#include <msvccompat/hide_posix.h>
#include <msvccompat/random.h>

#include_next <stdlib.h>

#include <msvccompat/show_posix.h>

#if !defined __ASSEMBLER__ && !defined MSVCCOMPAT_NO_IMPLICIT && !defined MSVCCOMPAT_FULL_STDLIB_H
#define MSVCCOMPAT_FULL_STDLIB_H
#include <errno.h>
#include <limits.h>

#include <msvccompat/command.h>
#include <msvccompat/multibyte.h>
#include <msvccompat/numbers.h>
#include <msvccompat/path_parts.h>
#include <msvccompat/rotations.h>
#include <msvccompat/sorting.h>
#include <msvccompat/variables.h>
#include <msvccompat/wide_main.h>

#if MSVCCOMPAT_OLD_NAMES && !defined __cplusplus && !defined NOMINMAX
#include <msvccompat/min_max.h>
#endif

/* Programs compute RAND_MAX + 1, and multiply two results. */
#ifdef MSVCCOMPAT_FULL_RANDOM_H
#undef RAND_MAX
#define RAND_MAX 0x7FFF
#endif

#define _MAX_ENV 32767

#ifndef __max
#define __max(a, b) (((a) > (b)) ? (a) : (b))
#endif
#ifndef __min
#define __min(a, b) (((a) < (b)) ? (a) : (b))
#endif

MSVCCOMPAT_BEGIN

extern char **environ;
#define _environ environ

MSVCCOMPAT_API errno_t rand_s(unsigned *__value) MSVCCOMPAT_CRT(rand_s);
MSVCCOMPAT_API void _swab(char *__source, char *__target, int __count) MSVCCOMPAT_CRT(_swab);
MSVCCOMPAT_API void _sleep(unsigned long __milliseconds) MSVCCOMPAT_CRT(_sleep);

static __inline__ long long _abs64(long long __value)
{
    return __value < 0 ? (long long)-(unsigned long long)__value : __value;
}

#if MSVCCOMPAT_OLD_NAMES
#ifndef itoa
MSVCCOMPAT_API char *itoa(int __value, char *__buffer, int __radix) MSVCCOMPAT_CRT(itoa);
#endif
#ifndef ltoa
MSVCCOMPAT_API char *ltoa(long __value, char *__buffer, int __radix) MSVCCOMPAT_CRT(ltoa);
#endif
#ifndef ultoa
MSVCCOMPAT_API char *ultoa(unsigned long __value, char *__buffer, int __radix)
    MSVCCOMPAT_CRT(ultoa);
#endif
#endif

MSVCCOMPAT_END

#endif
