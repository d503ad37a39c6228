/* The <wchar.h> underneath, and what the full profile adds to it. */
#pragma GCC system_header

/* That one reads the system's header with the wide formats hidden, so it goes first. */
#ifndef __ASSEMBLER__
#include <stdio.h>
#endif

#include_next <wchar.h>

#if !defined __ASSEMBLER__ && !defined MSVCCOMPAT_NO_IMPLICIT && !defined MSVCCOMPAT_FULL_WCHAR_H
#define MSVCCOMPAT_FULL_WCHAR_H
#include <wctype.h>

#include <msvccompat/letters.h>
#include <msvccompat/multibyte.h>
#include <msvccompat/numbers.h>
#include <msvccompat/path_parts.h>
#include <msvccompat/time_text.h>
#include <msvccompat/variables.h>
#include <msvccompat/wide_main.h>

MSVCCOMPAT_BEGIN

MSVCCOMPAT_API errno_t mbsrtowcs_s(size_t *__written, wchar_t *__buffer, size_t __size,
                                   const char **__source, size_t __count, mbstate_t *__state)
    MSVCCOMPAT_CRT(mbsrtowcs_s);
MSVCCOMPAT_ARRAY_FORM(mbsrtowcs_s,
                      (size_t * __written, wchar_t (&__array)[__size], const char **__source,
                       size_t __count, mbstate_t *__state),
                      (__written, __array, __size, __source, __count, __state))
MSVCCOMPAT_API errno_t wcsrtombs_s(size_t *__written, char *__buffer, size_t __size,
                                   const wchar_t **__source, size_t __count, mbstate_t *__state)
    MSVCCOMPAT_CRT(wcsrtombs_s);
MSVCCOMPAT_ARRAY_FORM(wcsrtombs_s,
                      (size_t * __written, char (&__array)[__size], const wchar_t **__source,
                       size_t __count, mbstate_t *__state),
                      (__written, __array, __size, __source, __count, __state))
MSVCCOMPAT_API errno_t wcrtomb_s(size_t *__written, char *__buffer, size_t __size,
                                 wchar_t __character, mbstate_t *__state) MSVCCOMPAT_CRT(wcrtomb_s);
MSVCCOMPAT_ARRAY_FORM(wcrtomb_s,
                      (size_t * __written, char (&__array)[__size], wchar_t __character,
                       mbstate_t *__state),
                      (__written, __array, __size, __character, __state))

#if MSVCCOMPAT_OLD_NAMES
#ifndef wcsicmp
MSVCCOMPAT_API int wcsicmp(const wchar_t *__left, const wchar_t *__right) MSVCCOMPAT_CRT(wcsicmp);
#endif
#ifndef wcsnicmp
MSVCCOMPAT_API int wcsnicmp(const wchar_t *__left, const wchar_t *__right, size_t __count)
    MSVCCOMPAT_CRT(wcsnicmp);
#endif
#ifndef wcslwr
MSVCCOMPAT_API wchar_t *wcslwr(wchar_t *__text) MSVCCOMPAT_CRT(wcslwr);
#endif
#ifndef wcsupr
MSVCCOMPAT_API wchar_t *wcsupr(wchar_t *__text) MSVCCOMPAT_CRT(wcsupr);
#endif
#ifndef wcsrev
MSVCCOMPAT_API wchar_t *wcsrev(wchar_t *__text) MSVCCOMPAT_CRT(wcsrev);
#endif
#ifndef wcsset
MSVCCOMPAT_API wchar_t *wcsset(wchar_t *__text, wchar_t __unit) MSVCCOMPAT_CRT(wcsset);
#endif
#ifndef wcsnset
MSVCCOMPAT_API wchar_t *wcsnset(wchar_t *__text, wchar_t __unit, size_t __count)
    MSVCCOMPAT_CRT(wcsnset);
#endif
#endif

MSVCCOMPAT_END

/* The wcstok that keeps its own place: an overload in C++, and on request in C. */
#ifdef __cplusplus
extern "C++" inline wchar_t *wcstok(wchar_t *__text, const wchar_t *__delimiters)
{
    return _wcstok(__text, __delimiters);
}
#elif defined _CRT_NON_CONFORMING_WCSTOK
#define wcstok _wcstok
#endif

#endif
