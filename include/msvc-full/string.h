/* The <string.h> underneath, and what the full profile adds to it. */
#pragma GCC system_header

#include_next <string.h>

#if !defined __ASSEMBLER__ && !defined MSVCCOMPAT_NO_IMPLICIT && !defined MSVCCOMPAT_FULL_STRING_H
#define MSVCCOMPAT_FULL_STRING_H
#include <errno.h>

#include <msvccompat/letters.h>

MSVCCOMPAT_BEGIN

MSVCCOMPAT_API void *_memccpy(void *__target, const void *__source, int __last, size_t __count)
    MSVCCOMPAT_CRT(_memccpy);
MSVCCOMPAT_API int _strcmpi(const char *__left, const char *__right) MSVCCOMPAT_CRT(_strcmpi);

#if MSVCCOMPAT_OLD_NAMES
#ifndef strcmpi
MSVCCOMPAT_API int strcmpi(const char *__left, const char *__right) MSVCCOMPAT_CRT(strcmpi);
#endif
#ifndef memicmp
MSVCCOMPAT_API int memicmp(const void *__left, const void *__right, size_t __count)
    MSVCCOMPAT_CRT(memicmp);
#endif
#ifndef stricmp
MSVCCOMPAT_API int stricmp(const char *__left, const char *__right) MSVCCOMPAT_CRT(stricmp);
#endif
#ifndef strnicmp
MSVCCOMPAT_API int strnicmp(const char *__left, const char *__right, size_t __count)
    MSVCCOMPAT_CRT(strnicmp);
#endif
#ifndef strlwr
MSVCCOMPAT_API char *strlwr(char *__text) MSVCCOMPAT_CRT(strlwr);
#endif
#ifndef strupr
MSVCCOMPAT_API char *strupr(char *__text) MSVCCOMPAT_CRT(strupr);
#endif
#ifndef strrev
MSVCCOMPAT_API char *strrev(char *__text) MSVCCOMPAT_CRT(strrev);
#endif
#ifndef strset
MSVCCOMPAT_API char *strset(char *__text, int __unit) MSVCCOMPAT_CRT(strset);
#endif
#ifndef strnset
MSVCCOMPAT_API char *strnset(char *__text, int __unit, size_t __count) MSVCCOMPAT_CRT(strnset);
#endif
#endif

MSVCCOMPAT_END

#endif
