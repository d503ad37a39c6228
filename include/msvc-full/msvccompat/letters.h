/* Changing and collating strings, and the texts of errors. */
#ifndef MSVCCOMPAT_FULL_LETTERS_H
#define MSVCCOMPAT_FULL_LETTERS_H
#pragma GCC system_header

#include <msvccompat/forms.h>

MSVCCOMPAT_BEGIN

MSVCCOMPAT_API char *_strlwr(char *__text) MSVCCOMPAT_CRT(_strlwr);
MSVCCOMPAT_API char *_strupr(char *__text) MSVCCOMPAT_CRT(_strupr);
MSVCCOMPAT_API char *_strrev(char *__text) MSVCCOMPAT_CRT(_strrev);
MSVCCOMPAT_API char *_strset(char *__text, int __unit) MSVCCOMPAT_CRT(_strset);
MSVCCOMPAT_API char *_strnset(char *__text, int __unit, size_t __count) MSVCCOMPAT_CRT(_strnset);
MSVCCOMPAT_API errno_t _strlwr_s(char *__text, size_t __size) MSVCCOMPAT_CRT(_strlwr_s);
MSVCCOMPAT_ARRAY_FORM(_strlwr_s, (char (&__array)[__size]), (__array, __size))
MSVCCOMPAT_API errno_t _strupr_s(char *__text, size_t __size) MSVCCOMPAT_CRT(_strupr_s);
MSVCCOMPAT_ARRAY_FORM(_strupr_s, (char (&__array)[__size]), (__array, __size))
MSVCCOMPAT_API errno_t _strset_s(char *__text, size_t __size, int __unit) MSVCCOMPAT_CRT(_strset_s);
MSVCCOMPAT_OVERLOAD(errno_t, _strset_s, char, (int __unit), (__unit))
MSVCCOMPAT_API errno_t _strnset_s(char *__text, size_t __size, int __unit, size_t __count)
    MSVCCOMPAT_CRT(_strnset_s);
MSVCCOMPAT_OVERLOAD(errno_t, _strnset_s, char, (int __unit, size_t __count), (__unit, __count))
MSVCCOMPAT_API int _stricoll(const char *__left, const char *__right) MSVCCOMPAT_CRT(_stricoll);
MSVCCOMPAT_API int _strncoll(const char *__left, const char *__right, size_t __count)
    MSVCCOMPAT_CRT(_strncoll);
MSVCCOMPAT_API int _strnicoll(const char *__left, const char *__right, size_t __count)
    MSVCCOMPAT_CRT(_strnicoll);
MSVCCOMPAT_API char *_strerror(const char *__prefix) MSVCCOMPAT_CRT(_strerror);
MSVCCOMPAT_API errno_t _strerror_s(char *__buffer, size_t __size, const char *__prefix)
    MSVCCOMPAT_CRT(_strerror_s);
MSVCCOMPAT_OVERLOAD(errno_t, _strerror_s, char, (const char *__prefix), (__prefix))
MSVCCOMPAT_API errno_t strerror_s(char *__buffer, size_t __size, int __error)
    MSVCCOMPAT_CRT(strerror_s);
MSVCCOMPAT_OVERLOAD(errno_t, strerror_s, char, (int __error), (__error))

MSVCCOMPAT_API wchar_t *_wcslwr(wchar_t *__text) MSVCCOMPAT_CRT(_wcslwr);
MSVCCOMPAT_API wchar_t *_wcsupr(wchar_t *__text) MSVCCOMPAT_CRT(_wcsupr);
MSVCCOMPAT_API wchar_t *_wcsrev(wchar_t *__text) MSVCCOMPAT_CRT(_wcsrev);
MSVCCOMPAT_API wchar_t *_wcsset(wchar_t *__text, wchar_t __unit) MSVCCOMPAT_CRT(_wcsset);
MSVCCOMPAT_API wchar_t *_wcsnset(wchar_t *__text, wchar_t __unit, size_t __count)
    MSVCCOMPAT_CRT(_wcsnset);
MSVCCOMPAT_API errno_t _wcslwr_s(wchar_t *__text, size_t __size) MSVCCOMPAT_CRT(_wcslwr_s);
MSVCCOMPAT_ARRAY_FORM(_wcslwr_s, (wchar_t(&__array)[__size]), (__array, __size))
MSVCCOMPAT_API errno_t _wcsupr_s(wchar_t *__text, size_t __size) MSVCCOMPAT_CRT(_wcsupr_s);
MSVCCOMPAT_ARRAY_FORM(_wcsupr_s, (wchar_t(&__array)[__size]), (__array, __size))
MSVCCOMPAT_API errno_t _wcsset_s(wchar_t *__text, size_t __size, wchar_t __unit)
    MSVCCOMPAT_CRT(_wcsset_s);
MSVCCOMPAT_OVERLOAD(errno_t, _wcsset_s, wchar_t, (wchar_t __unit), (__unit))
MSVCCOMPAT_API errno_t _wcsnset_s(wchar_t *__text, size_t __size, wchar_t __unit, size_t __count)
    MSVCCOMPAT_CRT(_wcsnset_s);
MSVCCOMPAT_OVERLOAD(errno_t, _wcsnset_s, wchar_t, (wchar_t __unit, size_t __count),
                    (__unit, __count))
MSVCCOMPAT_API int _wcsicoll(const wchar_t *__left, const wchar_t *__right)
    MSVCCOMPAT_CRT(_wcsicoll);
MSVCCOMPAT_API int _wcsncoll(const wchar_t *__left, const wchar_t *__right, size_t __count)
    MSVCCOMPAT_CRT(_wcsncoll);
MSVCCOMPAT_API int _wcsnicoll(const wchar_t *__left, const wchar_t *__right, size_t __count)
    MSVCCOMPAT_CRT(_wcsnicoll);
MSVCCOMPAT_API wchar_t *__wcserror(const wchar_t *__prefix) MSVCCOMPAT_CRT(__wcserror);
MSVCCOMPAT_API errno_t __wcserror_s(wchar_t *__buffer, size_t __size, const wchar_t *__prefix)
    MSVCCOMPAT_CRT(__wcserror_s);
MSVCCOMPAT_OVERLOAD(errno_t, __wcserror_s, wchar_t, (const wchar_t *__prefix), (__prefix))
MSVCCOMPAT_API errno_t _wcserror_s(wchar_t *__buffer, size_t __size, int __error)
    MSVCCOMPAT_CRT(_wcserror_s);
MSVCCOMPAT_OVERLOAD(errno_t, _wcserror_s, wchar_t, (int __error), (__error))

MSVCCOMPAT_API int _memicmp(const void *__left, const void *__right, size_t __count)
    MSVCCOMPAT_CRT(_memicmp);
MSVCCOMPAT_API wchar_t *_wcserror(int __error) MSVCCOMPAT_CRT(_wcserror);
MSVCCOMPAT_API wchar_t *_wcstok(wchar_t *__text, const wchar_t *__delimiters)
    MSVCCOMPAT_CRT(_wcstok);
MSVCCOMPAT_API wchar_t *_wsetlocale(int __category, const wchar_t *__name)
    MSVCCOMPAT_CRT(_wsetlocale);

MSVCCOMPAT_END

#endif
