/* Microsoft's other names in <stdio.h>. */
#ifndef MSVCCOMPAT_STREAM_NAMES_H
#define MSVCCOMPAT_STREAM_NAMES_H
#pragma GCC system_header

#include "file_names.h"
#include "scanning.h"

#define L_tmpnam_s 260
#define TMP_MAX_S 2147483647
#define _TMP_MAX_S TMP_MAX_S
#define _P_tmpdir "/tmp"
#define _IOB_ENTRIES 3

MSVCCOMPAT_BEGIN

/* Text that fills the buffer is not terminated, and text that is cut off gives -1. */
MSVCCOMPAT_API int _vsnprintf(char *__buffer, size_t __size, const char *__format, va_list __list)
    MSVCCOMPAT_CRT(_vsnprintf);
#if defined MSVCCOMPAT_STANDARD_NAMES_H && _CRT_SECURE_CPP_OVERLOAD_STANDARD_NAMES_COUNT + 0
/* A pointer takes a conversion, so that an array finds the checked form in standard_names.h. */
extern "C++" inline int _snprintf(msvccompat_pointer<char> __buffer, size_t __size,
                                  const char *__format, ...)
{
    va_list __list;
    va_start(__list, __format);
    int __result = _vsnprintf(__buffer.__value, __size, __format, __list);
    va_end(__list);
    return __result;
}
#else
MSVCCOMPAT_API int _snprintf(char *__buffer, size_t __size, const char *__format, ...)
    MSVCCOMPAT_CRT(_snprintf);
#endif
MSVCCOMPAT_API int _snwprintf(wchar_t *__buffer, size_t __size, const wchar_t *__format, ...)
    MSVCCOMPAT_CRT(_snwprintf);
MSVCCOMPAT_API int _vsnwprintf(wchar_t *__buffer, size_t __size, const wchar_t *__format,
                               va_list __list) MSVCCOMPAT_CRT(_vsnwprintf);

/* The swprintf of before ISO C, which has no size. */
MSVCCOMPAT_API int _swprintf(wchar_t *__buffer, const wchar_t *__format, ...)
    MSVCCOMPAT_CRT(_swprintf);
MSVCCOMPAT_API int _vswprintf(wchar_t *__buffer, const wchar_t *__format, va_list __list)
    MSVCCOMPAT_CRT(_vswprintf);
#ifdef __cplusplus
extern "C++" MSVCCOMPAT_API int swprintf(wchar_t *__buffer, const wchar_t *__format, ...)
    MSVCCOMPAT_CRT(_swprintf);
extern "C++" MSVCCOMPAT_API int vswprintf(wchar_t *__buffer, const wchar_t *__format,
                                          va_list __list) MSVCCOMPAT_CRT(_vswprintf);
#elif defined _CRT_NON_CONFORMING_SWPRINTFS
#define swprintf _swprintf
#define vswprintf _vswprintf
#endif

MSVCCOMPAT_API int _set_printf_count_output(int __enable) MSVCCOMPAT_CRT(_set_printf_count_output);
MSVCCOMPAT_API int _get_printf_count_output(void) MSVCCOMPAT_CRT(_get_printf_count_output);

MSVCCOMPAT_API errno_t freopen_s(FILE **__result, const char *__path, const char *__mode,
                                 FILE *__stream) MSVCCOMPAT_CRT(freopen_s);
MSVCCOMPAT_API FILE *_fsopen(const char *__path, const char *__mode, int __sharing)
    MSVCCOMPAT_CRT(_fsopen);
MSVCCOMPAT_API FILE *_fdopen(int __descriptor, const char *__mode) MSVCCOMPAT_CRT(_fdopen);
MSVCCOMPAT_API FILE *_popen(const char *__command, const char *__mode) MSVCCOMPAT_CRT(_popen);
MSVCCOMPAT_API char *_tempnam(const char *__directory, const char *__prefix)
    MSVCCOMPAT_CRT(_tempnam);
MSVCCOMPAT_API errno_t tmpnam_s(char *__buffer, size_t __size) MSVCCOMPAT_CRT(tmpnam_s);
MSVCCOMPAT_STDIO_OVERLOAD(errno_t, tmpnam_s, char)

MSVCCOMPAT_API FILE *_wfopen(const wchar_t *__path, const wchar_t *__mode) MSVCCOMPAT_CRT(_wfopen);
MSVCCOMPAT_API FILE *_wfreopen(const wchar_t *__path, const wchar_t *__mode, FILE *__stream)
    MSVCCOMPAT_CRT(_wfreopen);
MSVCCOMPAT_API errno_t _wfreopen_s(FILE **__result, const wchar_t *__path, const wchar_t *__mode,
                                   FILE *__stream) MSVCCOMPAT_CRT(_wfreopen_s);
MSVCCOMPAT_API FILE *_wfsopen(const wchar_t *__path, const wchar_t *__mode, int __sharing)
    MSVCCOMPAT_CRT(_wfsopen);
MSVCCOMPAT_API FILE *_wfdopen(int __descriptor, const wchar_t *__mode) MSVCCOMPAT_CRT(_wfdopen);
MSVCCOMPAT_API FILE *_wpopen(const wchar_t *__command, const wchar_t *__mode)
    MSVCCOMPAT_CRT(_wpopen);
MSVCCOMPAT_API wchar_t *_wtempnam(const wchar_t *__directory, const wchar_t *__prefix)
    MSVCCOMPAT_CRT(_wtempnam);
MSVCCOMPAT_API errno_t _wtmpnam_s(wchar_t *__buffer, size_t __size) MSVCCOMPAT_CRT(_wtmpnam_s);
MSVCCOMPAT_STDIO_OVERLOAD(errno_t, _wtmpnam_s, wchar_t)

MSVCCOMPAT_API wchar_t *_wtmpnam(wchar_t *__buffer) MSVCCOMPAT_CRT(_wtmpnam);
MSVCCOMPAT_API errno_t tmpfile_s(FILE **__result) MSVCCOMPAT_CRT(tmpfile_s);
MSVCCOMPAT_API int _pclose(FILE *__stream) MSVCCOMPAT_CRT(_pclose);
MSVCCOMPAT_API void _wperror(const wchar_t *__message) MSVCCOMPAT_CRT(_wperror);

MSVCCOMPAT_API errno_t clearerr_s(FILE *__stream) MSVCCOMPAT_CRT(clearerr_s);
MSVCCOMPAT_API int _fseeki64(FILE *__stream, long long __offset, int __origin)
    MSVCCOMPAT_CRT(_fseeki64);
MSVCCOMPAT_API long long _ftelli64(FILE *__stream) MSVCCOMPAT_CRT(_ftelli64);
MSVCCOMPAT_API int _flushall(void) MSVCCOMPAT_CRT(_flushall);
MSVCCOMPAT_API int _fcloseall(void) MSVCCOMPAT_CRT(_fcloseall);
MSVCCOMPAT_API int _rmtmp(void) MSVCCOMPAT_CRT(_rmtmp);
MSVCCOMPAT_API int _getmaxstdio(void) MSVCCOMPAT_CRT(_getmaxstdio);
MSVCCOMPAT_API int _setmaxstdio(int __count) MSVCCOMPAT_CRT(_setmaxstdio);
MSVCCOMPAT_API int _getw(FILE *__stream) MSVCCOMPAT_CRT(_getw);
MSVCCOMPAT_API int _putw(int __value, FILE *__stream) MSVCCOMPAT_CRT(_putw);
MSVCCOMPAT_API int _putws(const wchar_t *__text) MSVCCOMPAT_CRT(_putws);

/* Second names. The _nolock forms do lock, which no program can tell but by the clock. */
MSVCCOMPAT_API int _fseeki64_nolock(FILE *__stream, long long __offset, int __origin)
    MSVCCOMPAT_CRT(_fseeki64);
MSVCCOMPAT_API long long _ftelli64_nolock(FILE *__stream) MSVCCOMPAT_CRT(_ftelli64);
MSVCCOMPAT_API wint_t _fgetwchar(void) MSVCCOMPAT_CRT(getwchar);
MSVCCOMPAT_API wint_t _getwchar_nolock(void) MSVCCOMPAT_CRT(getwchar);
MSVCCOMPAT_API wint_t _fgetwc_nolock(FILE *__stream) MSVCCOMPAT_CRT(fgetwc);
MSVCCOMPAT_API wint_t _getwc_nolock(FILE *__stream) MSVCCOMPAT_CRT(fgetwc);
MSVCCOMPAT_API wint_t _ungetwc_nolock(wint_t __character, FILE *__stream) MSVCCOMPAT_CRT(ungetwc);
MSVCCOMPAT_API wint_t _fputwchar(wchar_t __character) MSVCCOMPAT_CRT(putwchar);
MSVCCOMPAT_API wint_t _putwchar_nolock(wchar_t __character) MSVCCOMPAT_CRT(putwchar);
MSVCCOMPAT_API wint_t _fputwc_nolock(wchar_t __character, FILE *__stream) MSVCCOMPAT_CRT(fputwc);
MSVCCOMPAT_API wint_t _putwc_nolock(wchar_t __character, FILE *__stream) MSVCCOMPAT_CRT(fputwc);

MSVCCOMPAT_API void _lock_file(FILE *__stream) MSVCCOMPAT_CRT(_lock_file);
MSVCCOMPAT_API void _unlock_file(FILE *__stream) MSVCCOMPAT_CRT(_unlock_file);

/* For wide_console.h: true for the first caller in the process. */
MSVCCOMPAT_API int msvccompat_claim_console(void) MSVCCOMPAT_CRT(claim_console);

MSVCCOMPAT_END

#define _fgetchar getchar
#define _fputchar putchar
#define _getchar_nolock getchar
#define _putchar_nolock putchar
#define _fgetc_nolock fgetc
#define _getc_nolock fgetc
#define _ungetc_nolock ungetc
#define _fputc_nolock fputc
#define _putc_nolock fputc
#define _fread_nolock fread
#define _fwrite_nolock fwrite
#define _fseek_nolock fseek
#define _ftell_nolock ftell
#define _fflush_nolock fflush
#define _fclose_nolock fclose

#endif
