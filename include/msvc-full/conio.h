/* Microsoft's <conio.h>: single keys from the terminal, and unbuffered text to it. */
#ifndef MSVCCOMPAT_FULL_CONIO_H
#define MSVCCOMPAT_FULL_CONIO_H
#pragma GCC system_header

#include <msvccompat/full.h>

MSVCCOMPAT_BEGIN

MSVCCOMPAT_API int _kbhit(void) MSVCCOMPAT_CRT(_kbhit);
MSVCCOMPAT_API int _getch(void) MSVCCOMPAT_CRT(_getch);
MSVCCOMPAT_API int _getche(void) MSVCCOMPAT_CRT(_getche);
MSVCCOMPAT_API int _ungetch(int __key) MSVCCOMPAT_CRT(_ungetch);
MSVCCOMPAT_API int _putch(int __byte) MSVCCOMPAT_CRT(_putch);
MSVCCOMPAT_API int _cputs(const char *__text) MSVCCOMPAT_CRT(_cputs);
MSVCCOMPAT_API errno_t _cgets_s(char *__buffer, size_t __size, size_t *__length)
    MSVCCOMPAT_CRT(_cgets_s);
MSVCCOMPAT_OVERLOAD(errno_t, _cgets_s, char, (size_t * __length), (__length))
MSVCCOMPAT_API int _cprintf(const char *__format, ...) MSVCCOMPAT_CRT(_cprintf);
MSVCCOMPAT_API int _vcprintf(const char *__format, va_list __list) MSVCCOMPAT_CRT(_vcprintf);
MSVCCOMPAT_API int _cprintf_s(const char *__format, ...) MSVCCOMPAT_CRT(_cprintf_s);
MSVCCOMPAT_API int _vcprintf_s(const char *__format, va_list __list) MSVCCOMPAT_CRT(_vcprintf_s);
MSVCCOMPAT_API int _cscanf(const char *__format, ...) MSVCCOMPAT_CRT(_cscanf);
MSVCCOMPAT_API int _cscanf_s(const char *__format, ...) MSVCCOMPAT_CRT(_cscanf_s);

/* __WINT_TYPE__ is wint_t, without the rest of <wchar.h>. */
MSVCCOMPAT_API __WINT_TYPE__ _getwch(void) MSVCCOMPAT_CRT(_getwch);
MSVCCOMPAT_API __WINT_TYPE__ _getwche(void) MSVCCOMPAT_CRT(_getwche);
MSVCCOMPAT_API __WINT_TYPE__ _ungetwch(__WINT_TYPE__ __key) MSVCCOMPAT_CRT(_ungetwch);
MSVCCOMPAT_API __WINT_TYPE__ _putwch(wchar_t __character) MSVCCOMPAT_CRT(_putwch);
MSVCCOMPAT_API int _cputws(const wchar_t *__text) MSVCCOMPAT_CRT(_cputws);
MSVCCOMPAT_API errno_t _cgetws_s(wchar_t *__buffer, size_t __size, size_t *__length)
    MSVCCOMPAT_CRT(_cgetws_s);
MSVCCOMPAT_OVERLOAD(errno_t, _cgetws_s, wchar_t, (size_t * __length), (__length))
MSVCCOMPAT_API int _cwprintf(const wchar_t *__format, ...) MSVCCOMPAT_CRT(_cwprintf);
MSVCCOMPAT_API int _vcwprintf(const wchar_t *__format, va_list __list) MSVCCOMPAT_CRT(_vcwprintf);
MSVCCOMPAT_API int _cwprintf_s(const wchar_t *__format, ...) MSVCCOMPAT_CRT(_cwprintf_s);
MSVCCOMPAT_API int _vcwprintf_s(const wchar_t *__format, va_list __list)
    MSVCCOMPAT_CRT(_vcwprintf_s);
MSVCCOMPAT_API int _cwscanf(const wchar_t *__format, ...) MSVCCOMPAT_CRT(_cwscanf);
MSVCCOMPAT_API int _cwscanf_s(const wchar_t *__format, ...) MSVCCOMPAT_CRT(_cwscanf_s);

/* The old names. */
MSVCCOMPAT_API int cscanf(const char *__format, ...) MSVCCOMPAT_CRT(_cscanf);
MSVCCOMPAT_API int kbhit(void) MSVCCOMPAT_CRT(_kbhit);
MSVCCOMPAT_API int getch(void) MSVCCOMPAT_CRT(_getch);
MSVCCOMPAT_API int getche(void) MSVCCOMPAT_CRT(_getche);
MSVCCOMPAT_API int ungetch(int __key) MSVCCOMPAT_CRT(_ungetch);
MSVCCOMPAT_API int putch(int __byte) MSVCCOMPAT_CRT(_putch);
MSVCCOMPAT_API int cputs(const char *__text) MSVCCOMPAT_CRT(_cputs);
MSVCCOMPAT_API int cprintf(const char *__format, ...) MSVCCOMPAT_CRT(_cprintf);

MSVCCOMPAT_END

#define _getch_nolock _getch
#define _getche_nolock _getche
#define _ungetch_nolock _ungetch
#define _putch_nolock _putch
#define _getwch_nolock _getwch
#define _getwche_nolock _getwche
#define _ungetwch_nolock _ungetwch
#define _putwch_nolock _putwch

#endif
