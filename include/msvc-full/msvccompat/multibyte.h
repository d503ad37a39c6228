/* The checked conversions between narrow and wide text that take no state. */
#ifndef MSVCCOMPAT_FULL_MULTIBYTE_H
#define MSVCCOMPAT_FULL_MULTIBYTE_H
#pragma GCC system_header

#include <msvccompat/forms.h>

MSVCCOMPAT_BEGIN

MSVCCOMPAT_API errno_t mbstowcs_s(size_t *__written, wchar_t *__buffer, size_t __size,
                                  const char *__source, size_t __count) MSVCCOMPAT_CRT(mbstowcs_s);
MSVCCOMPAT_ARRAY_FORM(mbstowcs_s,
                      (size_t * __written, wchar_t (&__array)[__size], const char *__source,
                       size_t __count),
                      (__written, __array, __size, __source, __count))
MSVCCOMPAT_API errno_t wcstombs_s(size_t *__written, char *__buffer, size_t __size,
                                  const wchar_t *__source, size_t __count)
    MSVCCOMPAT_CRT(wcstombs_s);
MSVCCOMPAT_ARRAY_FORM(wcstombs_s,
                      (size_t * __written, char (&__array)[__size], const wchar_t *__source,
                       size_t __count),
                      (__written, __array, __size, __source, __count))
MSVCCOMPAT_API errno_t wctomb_s(int *__written, char *__buffer, size_t __size, wchar_t __character)
    MSVCCOMPAT_CRT(wctomb_s);

MSVCCOMPAT_END

#endif
