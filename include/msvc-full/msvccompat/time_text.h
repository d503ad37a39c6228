/* Dates and times as text. */
#ifndef MSVCCOMPAT_FULL_TIME_TEXT_H
#define MSVCCOMPAT_FULL_TIME_TEXT_H
#pragma GCC system_header

#include <msvccompat/forms.h>
#include <msvccompat/time_types.h>

struct tm;

MSVCCOMPAT_BEGIN

MSVCCOMPAT_API errno_t asctime_s(char *__buffer, size_t __size, const struct tm *__parts)
    MSVCCOMPAT_CRT(asctime_s);
MSVCCOMPAT_OVERLOAD(errno_t, asctime_s, char, (const struct tm *__parts), (__parts))
MSVCCOMPAT_API errno_t _ctime64_s(char *__buffer, size_t __size, const __time64_t *__time)
    MSVCCOMPAT_CRT(_ctime64_s);
MSVCCOMPAT_OVERLOAD(errno_t, _ctime64_s, char, (const __time64_t *__time), (__time))
MSVCCOMPAT_API errno_t _strtime_s(char *__buffer, size_t __size) MSVCCOMPAT_CRT(_strtime_s);
MSVCCOMPAT_ARRAY_FORM(_strtime_s, (char (&__array)[__size]), (__array, __size))
MSVCCOMPAT_API errno_t _strdate_s(char *__buffer, size_t __size) MSVCCOMPAT_CRT(_strdate_s);
MSVCCOMPAT_ARRAY_FORM(_strdate_s, (char (&__array)[__size]), (__array, __size))
MSVCCOMPAT_API char *_ctime64(const __time64_t *__time) MSVCCOMPAT_CRT(_ctime64);
MSVCCOMPAT_API char *_strtime(char *__buffer) MSVCCOMPAT_CRT(_strtime);
MSVCCOMPAT_API char *_strdate(char *__buffer) MSVCCOMPAT_CRT(_strdate);

MSVCCOMPAT_API errno_t _wasctime_s(wchar_t *__buffer, size_t __size, const struct tm *__parts)
    MSVCCOMPAT_CRT(_wasctime_s);
MSVCCOMPAT_OVERLOAD(errno_t, _wasctime_s, wchar_t, (const struct tm *__parts), (__parts))
MSVCCOMPAT_API errno_t _wctime64_s(wchar_t *__buffer, size_t __size, const __time64_t *__time)
    MSVCCOMPAT_CRT(_wctime64_s);
MSVCCOMPAT_OVERLOAD(errno_t, _wctime64_s, wchar_t, (const __time64_t *__time), (__time))
MSVCCOMPAT_API errno_t _wstrtime_s(wchar_t *__buffer, size_t __size) MSVCCOMPAT_CRT(_wstrtime_s);
MSVCCOMPAT_ARRAY_FORM(_wstrtime_s, (wchar_t(&__array)[__size]), (__array, __size))
MSVCCOMPAT_API errno_t _wstrdate_s(wchar_t *__buffer, size_t __size) MSVCCOMPAT_CRT(_wstrdate_s);
MSVCCOMPAT_ARRAY_FORM(_wstrdate_s, (wchar_t(&__array)[__size]), (__array, __size))
MSVCCOMPAT_API wchar_t *_wctime64(const __time64_t *__time) MSVCCOMPAT_CRT(_wctime64);
MSVCCOMPAT_API wchar_t *_wstrtime(wchar_t *__buffer) MSVCCOMPAT_CRT(_wstrtime);
MSVCCOMPAT_API wchar_t *_wstrdate(wchar_t *__buffer) MSVCCOMPAT_CRT(_wstrdate);

MSVCCOMPAT_API wchar_t *_wasctime(const struct tm *__parts) MSVCCOMPAT_CRT(_wasctime);

MSVCCOMPAT_END

#endif
