/* The checked ways to read. In the scanf_s family, an unsigned size follows each buffer. */
#ifndef MSVCCOMPAT_SCANNING_H
#define MSVCCOMPAT_SCANNING_H
#pragma GCC system_header

#include "full.h"

MSVCCOMPAT_BEGIN

MSVCCOMPAT_API int scanf_s(const char *__format, ...) MSVCCOMPAT_CRT(scanf_s);
MSVCCOMPAT_API int vscanf_s(const char *__format, va_list __list) MSVCCOMPAT_CRT(vscanf_s);
MSVCCOMPAT_API int fscanf_s(FILE *__stream, const char *__format, ...) MSVCCOMPAT_CRT(fscanf_s);
MSVCCOMPAT_API int vfscanf_s(FILE *__stream, const char *__format, va_list __list)
    MSVCCOMPAT_CRT(vfscanf_s);
MSVCCOMPAT_API int sscanf_s(const char *__text, const char *__format, ...) MSVCCOMPAT_CRT(sscanf_s);
MSVCCOMPAT_API int vsscanf_s(const char *__text, const char *__format, va_list __list)
    MSVCCOMPAT_CRT(vsscanf_s);
MSVCCOMPAT_API int _snscanf_s(const char *__text, size_t __length, const char *__format, ...)
    MSVCCOMPAT_CRT(_snscanf_s);
MSVCCOMPAT_API int _snscanf(const char *__text, size_t __length, const char *__format, ...)
    MSVCCOMPAT_CRT(_snscanf);
MSVCCOMPAT_API char *gets_s(char *__buffer, size_t __size) MSVCCOMPAT_CRT(gets_s);

MSVCCOMPAT_API int wscanf_s(const wchar_t *__format, ...) MSVCCOMPAT_CRT(wscanf_s);
MSVCCOMPAT_API int vwscanf_s(const wchar_t *__format, va_list __list) MSVCCOMPAT_CRT(vwscanf_s);
MSVCCOMPAT_API int fwscanf_s(FILE *__stream, const wchar_t *__format, ...)
    MSVCCOMPAT_CRT(fwscanf_s);
MSVCCOMPAT_API int vfwscanf_s(FILE *__stream, const wchar_t *__format, va_list __list)
    MSVCCOMPAT_CRT(vfwscanf_s);
MSVCCOMPAT_API int swscanf_s(const wchar_t *__text, const wchar_t *__format, ...)
    MSVCCOMPAT_CRT(swscanf_s);
MSVCCOMPAT_API int vswscanf_s(const wchar_t *__text, const wchar_t *__format, va_list __list)
    MSVCCOMPAT_CRT(vswscanf_s);
MSVCCOMPAT_API int _snwscanf_s(const wchar_t *__text, size_t __length, const wchar_t *__format, ...)
    MSVCCOMPAT_CRT(_snwscanf_s);
MSVCCOMPAT_API int _snwscanf(const wchar_t *__text, size_t __length, const wchar_t *__format, ...)
    MSVCCOMPAT_CRT(_snwscanf);
MSVCCOMPAT_API wchar_t *_getws_s(wchar_t *__buffer, size_t __size) MSVCCOMPAT_CRT(_getws_s);

MSVCCOMPAT_API size_t fread_s(void *__buffer, size_t __room, size_t __size, size_t __count,
                              FILE *__stream) MSVCCOMPAT_CRT(fread_s);
MSVCCOMPAT_API size_t _fread_nolock_s(void *__buffer, size_t __room, size_t __size, size_t __count,
                                      FILE *__stream) MSVCCOMPAT_CRT(fread_s);

MSVCCOMPAT_END

/* The C++ form of a function whose only parameters are a buffer and its size. */
#ifdef __cplusplus
#define MSVCCOMPAT_STDIO_OVERLOAD(result, name, element)                                           \
    extern "C++" template <size_t __size> inline result name(element(&__array)[__size])            \
    {                                                                                              \
        return name(__array, __size);                                                              \
    }
#else
#define MSVCCOMPAT_STDIO_OVERLOAD(result, name, element)
#endif

MSVCCOMPAT_STDIO_OVERLOAD(char *, gets_s, char)
MSVCCOMPAT_STDIO_OVERLOAD(wchar_t *, _getws_s, wchar_t)

#endif
