/* What Windows adds to <stdio.h>: checked formatting and opening. FILE is already declared. */
#ifndef MSVCCOMPAT_STREAMS_H
#define MSVCCOMPAT_STREAMS_H
#pragma GCC system_header

#include "base.h"

#ifndef _fileno
#define _fileno fileno
#endif

MSVCCOMPAT_BEGIN

#ifndef printf_s
MSVCCOMPAT_API int printf_s(const char *__format, ...);
#endif
#ifndef vprintf_s
MSVCCOMPAT_API int vprintf_s(const char *__format, va_list __list);
#endif
#ifndef fprintf_s
MSVCCOMPAT_API int fprintf_s(FILE *__stream, const char *__format, ...);
#endif
#ifndef vfprintf_s
MSVCCOMPAT_API int vfprintf_s(FILE *__stream, const char *__format, va_list __list);
#endif
#ifndef vsprintf_s
MSVCCOMPAT_API int vsprintf_s(char *__buffer, size_t __size, const char *__format, va_list __list);
MSVCCOMPAT_OVERLOAD(int, vsprintf_s, char, (const char *__format, va_list __list),
                    (__format, __list))
#endif
#ifndef sprintf_s
MSVCCOMPAT_API int sprintf_s(char *__buffer, size_t __size, const char *__format, ...);
#ifndef vsprintf_s
MSVCCOMPAT_VARIADIC_OVERLOAD(sprintf_s, vsprintf_s, char, (const char *__format), (__format))
#endif
#endif
#ifndef _vsnprintf_s
MSVCCOMPAT_API int _vsnprintf_s(char *__buffer, size_t __size, size_t __count, const char *__format,
                                va_list __list);
MSVCCOMPAT_OVERLOAD(int, _vsnprintf_s, char, (size_t __count, const char *__format, va_list __list),
                    (__count, __format, __list))
#endif
#ifndef _snprintf_s
MSVCCOMPAT_API int _snprintf_s(char *__buffer, size_t __size, size_t __count, const char *__format,
                               ...);
#ifndef _vsnprintf_s
MSVCCOMPAT_VARIADIC_OVERLOAD(_snprintf_s, _vsnprintf_s, char,
                             (size_t __count, const char *__format), (__count, __format))
#endif
#endif
#ifndef vsnprintf_s
MSVCCOMPAT_API int vsnprintf_s(char *__buffer, size_t __size, size_t __count, const char *__format,
                               va_list __list);
MSVCCOMPAT_OVERLOAD(int, vsnprintf_s, char, (size_t __count, const char *__format, va_list __list),
                    (__count, __format, __list))
#endif
#ifndef _scprintf
MSVCCOMPAT_API int _scprintf(const char *__format, ...);
#endif
#ifndef _vscprintf
MSVCCOMPAT_API int _vscprintf(const char *__format, va_list __list);
#endif
#ifndef fopen_s
MSVCCOMPAT_API errno_t fopen_s(FILE **__stream, const char *__path, const char *__mode);
#endif

#ifndef wprintf_s
MSVCCOMPAT_API int wprintf_s(const wchar_t *__format, ...);
#endif
#ifndef vwprintf_s
MSVCCOMPAT_API int vwprintf_s(const wchar_t *__format, va_list __list);
#endif
#ifndef fwprintf_s
MSVCCOMPAT_API int fwprintf_s(FILE *__stream, const wchar_t *__format, ...);
#endif
#ifndef vfwprintf_s
MSVCCOMPAT_API int vfwprintf_s(FILE *__stream, const wchar_t *__format, va_list __list);
#endif
#ifndef vswprintf_s
MSVCCOMPAT_API int vswprintf_s(wchar_t *__buffer, size_t __size, const wchar_t *__format,
                               va_list __list);
MSVCCOMPAT_OVERLOAD(int, vswprintf_s, wchar_t, (const wchar_t *__format, va_list __list),
                    (__format, __list))
#endif
#ifndef swprintf_s
MSVCCOMPAT_API int swprintf_s(wchar_t *__buffer, size_t __size, const wchar_t *__format, ...);
#ifndef vswprintf_s
MSVCCOMPAT_VARIADIC_OVERLOAD(swprintf_s, vswprintf_s, wchar_t, (const wchar_t *__format),
                             (__format))
#endif
#endif
#ifndef _vsnwprintf_s
MSVCCOMPAT_API int _vsnwprintf_s(wchar_t *__buffer, size_t __size, size_t __count,
                                 const wchar_t *__format, va_list __list);
MSVCCOMPAT_OVERLOAD(int, _vsnwprintf_s, wchar_t,
                    (size_t __count, const wchar_t *__format, va_list __list),
                    (__count, __format, __list))
#endif
#ifndef _snwprintf_s
MSVCCOMPAT_API int _snwprintf_s(wchar_t *__buffer, size_t __size, size_t __count,
                                const wchar_t *__format, ...);
#ifndef _vsnwprintf_s
MSVCCOMPAT_VARIADIC_OVERLOAD(_snwprintf_s, _vsnwprintf_s, wchar_t,
                             (size_t __count, const wchar_t *__format), (__count, __format))
#endif
#endif
#ifndef _scwprintf
MSVCCOMPAT_API int _scwprintf(const wchar_t *__format, ...);
#endif
#ifndef _vscwprintf
MSVCCOMPAT_API int _vscwprintf(const wchar_t *__format, va_list __list);
#endif
#ifndef _wfopen_s
MSVCCOMPAT_API errno_t _wfopen_s(FILE **__stream, const wchar_t *__path, const wchar_t *__mode);
#endif

MSVCCOMPAT_END

#endif
