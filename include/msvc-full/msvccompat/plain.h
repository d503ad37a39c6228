/* The standard functions that behave otherwise on Windows. They are functions and not macros, so
   a member or an attribute of the same name is left alone. Follows hide_plain.h. */
#pragma GCC system_header

#include "full.h"

#undef printf
#undef vprintf
#undef fprintf
#undef vfprintf
#undef sprintf
#undef vsprintf
#undef snprintf
#undef vsnprintf
#undef scanf
#undef vscanf
#undef fscanf
#undef vfscanf
#undef sscanf
#undef vsscanf
#undef wprintf
#undef vwprintf
#undef fwprintf
#undef vfwprintf
#undef swprintf
#undef vswprintf
#undef wscanf
#undef vwscanf
#undef fwscanf
#undef vfwscanf
#undef swscanf
#undef vswscanf
#undef fputwc
#undef putwc
#undef putwchar
#undef fputws
#undef fgetwc
#undef getwc
#undef getwchar
#undef fgetws
#undef ungetwc
#undef fopen
#undef freopen
#undef perror
#undef rewind

MSVCCOMPAT_BEGIN

MSVCCOMPAT_API int printf(const char *__format, ...) MSVCCOMPAT_CRT(printf);
MSVCCOMPAT_API int vprintf(const char *__format, va_list __list) MSVCCOMPAT_CRT(vprintf);
MSVCCOMPAT_API int fprintf(FILE *__stream, const char *__format, ...) MSVCCOMPAT_CRT(fprintf);
MSVCCOMPAT_API int vfprintf(FILE *__stream, const char *__format, va_list __list)
    MSVCCOMPAT_CRT(vfprintf);
MSVCCOMPAT_API int sprintf(char *__buffer, const char *__format, ...) MSVCCOMPAT_CRT(sprintf);
MSVCCOMPAT_API int vsprintf(char *__buffer, const char *__format, va_list __list)
    MSVCCOMPAT_CRT(vsprintf);
MSVCCOMPAT_API int snprintf(char *__buffer, size_t __size, const char *__format, ...)
    MSVCCOMPAT_CRT(snprintf);
MSVCCOMPAT_API int vsnprintf(char *__buffer, size_t __size, const char *__format, va_list __list)
    MSVCCOMPAT_CRT(vsnprintf);
MSVCCOMPAT_API int scanf(const char *__format, ...) MSVCCOMPAT_CRT(scanf);
MSVCCOMPAT_API int vscanf(const char *__format, va_list __list) MSVCCOMPAT_CRT(vscanf);
MSVCCOMPAT_API int fscanf(FILE *__stream, const char *__format, ...) MSVCCOMPAT_CRT(fscanf);
MSVCCOMPAT_API int vfscanf(FILE *__stream, const char *__format, va_list __list)
    MSVCCOMPAT_CRT(vfscanf);
MSVCCOMPAT_API int sscanf(const char *__text, const char *__format, ...) MSVCCOMPAT_CRT(sscanf);
MSVCCOMPAT_API int vsscanf(const char *__text, const char *__format, va_list __list)
    MSVCCOMPAT_CRT(vsscanf);

MSVCCOMPAT_API int wprintf(const wchar_t *__format, ...) MSVCCOMPAT_CRT(wprintf);
MSVCCOMPAT_API int vwprintf(const wchar_t *__format, va_list __list) MSVCCOMPAT_CRT(vwprintf);
MSVCCOMPAT_API int fwprintf(FILE *__stream, const wchar_t *__format, ...) MSVCCOMPAT_CRT(fwprintf);
MSVCCOMPAT_API int vfwprintf(FILE *__stream, const wchar_t *__format, va_list __list)
    MSVCCOMPAT_CRT(vfwprintf);
MSVCCOMPAT_API int swprintf(wchar_t *__buffer, size_t __size, const wchar_t *__format, ...)
    MSVCCOMPAT_CRT(swprintf);
MSVCCOMPAT_API int vswprintf(wchar_t *__buffer, size_t __size, const wchar_t *__format,
                             va_list __list) MSVCCOMPAT_CRT(vswprintf);
MSVCCOMPAT_API int wscanf(const wchar_t *__format, ...) MSVCCOMPAT_CRT(wscanf);
MSVCCOMPAT_API int vwscanf(const wchar_t *__format, va_list __list) MSVCCOMPAT_CRT(vwscanf);
MSVCCOMPAT_API int fwscanf(FILE *__stream, const wchar_t *__format, ...) MSVCCOMPAT_CRT(fwscanf);
MSVCCOMPAT_API int vfwscanf(FILE *__stream, const wchar_t *__format, va_list __list)
    MSVCCOMPAT_CRT(vfwscanf);
MSVCCOMPAT_API int swscanf(const wchar_t *__text, const wchar_t *__format, ...)
    MSVCCOMPAT_CRT(swscanf);
MSVCCOMPAT_API int vswscanf(const wchar_t *__text, const wchar_t *__format, va_list __list)
    MSVCCOMPAT_CRT(vswscanf);

MSVCCOMPAT_API wint_t fputwc(wchar_t __character, FILE *__stream) MSVCCOMPAT_CRT(fputwc);
MSVCCOMPAT_API wint_t putwc(wchar_t __character, FILE *__stream) MSVCCOMPAT_CRT(putwc);
MSVCCOMPAT_API wint_t putwchar(wchar_t __character) MSVCCOMPAT_CRT(putwchar);
MSVCCOMPAT_API int fputws(const wchar_t *__text, FILE *__stream) MSVCCOMPAT_CRT(fputws);
MSVCCOMPAT_API wint_t fgetwc(FILE *__stream) MSVCCOMPAT_CRT(fgetwc);
MSVCCOMPAT_API wint_t getwc(FILE *__stream) MSVCCOMPAT_CRT(getwc);
MSVCCOMPAT_API wint_t getwchar(void) MSVCCOMPAT_CRT(getwchar);
MSVCCOMPAT_API wchar_t *fgetws(wchar_t *__buffer, int __size, FILE *__stream)
    MSVCCOMPAT_CRT(fgetws);
MSVCCOMPAT_API wint_t ungetwc(wint_t __character, FILE *__stream) MSVCCOMPAT_CRT(ungetwc);

MSVCCOMPAT_API FILE *fopen(const char *__path, const char *__mode) MSVCCOMPAT_CRT(fopen);
MSVCCOMPAT_API FILE *freopen(const char *__path, const char *__mode, FILE *__stream)
    MSVCCOMPAT_CRT(freopen);

MSVCCOMPAT_API void perror(const char *__message) MSVCCOMPAT_CRT(perror);
MSVCCOMPAT_API void rewind(FILE *__stream) MSVCCOMPAT_CRT(rewind);

MSVCCOMPAT_END

#include "fortify.h"

MSVCCOMPAT_PLAIN_NAMES(MSVCCOMPAT_POP_MACRO)
