/* Environment variables. */
#ifndef MSVCCOMPAT_FULL_VARIABLES_H
#define MSVCCOMPAT_FULL_VARIABLES_H
#pragma GCC system_header

#include <msvccompat/forms.h>

MSVCCOMPAT_BEGIN

MSVCCOMPAT_API errno_t getenv_s(size_t *__needed, char *__buffer, size_t __size, const char *__name)
    MSVCCOMPAT_CRT(getenv_s);
MSVCCOMPAT_ARRAY_FORM(getenv_s, (size_t * __needed, char (&__array)[__size], const char *__name),
                      (__needed, __array, __size, __name))
MSVCCOMPAT_API int _putenv(const char *__assignment) MSVCCOMPAT_CRT(_putenv);
MSVCCOMPAT_API errno_t _putenv_s(const char *__name, const char *__value) MSVCCOMPAT_CRT(_putenv_s);
MSVCCOMPAT_API void _searchenv(const char *__file, const char *__name, char *__path)
    MSVCCOMPAT_CRT(_searchenv);
MSVCCOMPAT_API errno_t _searchenv_s(const char *__file, const char *__name, char *__path,
                                    size_t __size) MSVCCOMPAT_CRT(_searchenv_s);
MSVCCOMPAT_ARRAY_FORM(_searchenv_s,
                      (const char *__file, const char *__name, char (&__array)[__size]),
                      (__file, __name, __array, __size))

MSVCCOMPAT_API errno_t _wgetenv_s(size_t *__needed, wchar_t *__buffer, size_t __size,
                                  const wchar_t *__name) MSVCCOMPAT_CRT(_wgetenv_s);
MSVCCOMPAT_ARRAY_FORM(_wgetenv_s,
                      (size_t * __needed, wchar_t (&__array)[__size], const wchar_t *__name),
                      (__needed, __array, __size, __name))
MSVCCOMPAT_API int _wputenv(const wchar_t *__assignment) MSVCCOMPAT_CRT(_wputenv);
MSVCCOMPAT_API errno_t _wputenv_s(const wchar_t *__name, const wchar_t *__value)
    MSVCCOMPAT_CRT(_wputenv_s);
MSVCCOMPAT_API void _wsearchenv(const wchar_t *__file, const wchar_t *__name, wchar_t *__path)
    MSVCCOMPAT_CRT(_wsearchenv);
MSVCCOMPAT_API errno_t _wsearchenv_s(const wchar_t *__file, const wchar_t *__name, wchar_t *__path,
                                     size_t __size) MSVCCOMPAT_CRT(_wsearchenv_s);
MSVCCOMPAT_ARRAY_FORM(_wsearchenv_s,
                      (const wchar_t *__file, const wchar_t *__name, wchar_t (&__array)[__size]),
                      (__file, __name, __array, __size))

MSVCCOMPAT_API wchar_t *_wgetenv(const wchar_t *__name) MSVCCOMPAT_CRT(_wgetenv);

MSVCCOMPAT_END

#endif
