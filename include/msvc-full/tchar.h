/* Generic text: each name stands for a wide function if _UNICODE is defined, and otherwise for a
   narrow one. _MBCS changes nothing. */
#if !defined MSVCCOMPAT_TCHAR_H && !defined __ASSEMBLER__
#define MSVCCOMPAT_TCHAR_H
#define _INC_TCHAR
#pragma GCC system_header

#include <ctype.h>
#include <string.h>
#include <wchar.h>

#include <msvccompat/letters.h>
#include <msvccompat/wide_main.h>

#ifdef _UNICODE
#define MSVCCOMPAT_T(narrow, wide) wide
#define __T(text) L##text
#else
#define MSVCCOMPAT_T(narrow, wide) narrow
#define __T(text) text
#endif
#define _T(text) __T(text)
#define _TEXT(text) __T(text)

typedef MSVCCOMPAT_T(char, wchar_t) _TCHAR;
typedef MSVCCOMPAT_T(signed char, wchar_t) _TSCHAR;
typedef MSVCCOMPAT_T(unsigned char, wchar_t) _TUCHAR;
typedef MSVCCOMPAT_T(char, wchar_t) _TXCHAR;
typedef MSVCCOMPAT_T(int, wint_t) _TINT;
#ifndef _TCHAR_DEFINED
#define _TCHAR_DEFINED
typedef _TCHAR TCHAR, *PTCHAR;
typedef _TUCHAR TBYTE, *PTBYTE;
#endif

#define _TEOF MSVCCOMPAT_T(EOF, WEOF)
#define _tmain MSVCCOMPAT_T(main, wmain)

#include <msvccompat/generic_names.h>

/* Stepping through text, in which a character is one unit. */
#define _tcsinc(text) ((_TCHAR *)(text) + 1)
#define _tcsninc(text, count) ((_TCHAR *)(text) + (count))
#define _tcsnextc(text) ((unsigned)(_TUCHAR) * (text))
#define _tclen(text) ((void)(text), (size_t)1)
#define _tccpy(target, source) ((void)(*(target) = *(source)))
#define _tccmp(left, right) ((int)_tcsnextc(left) - (int)_tcsnextc(right))
#define _istascii(unit) __isascii(unit)
#define _istlead(unit) ((void)(unit), 0)
#define _istleadbyte(unit) ((void)(unit), 0)
#define _istlegal(unit) ((void)(unit), 1)

static __inline__ _TCHAR *_tcsdec(const _TCHAR *__start, const _TCHAR *__text)
{
    return __text > __start ? (_TCHAR *)__text - 1 : NULL;
}

static __inline__ _TCHAR *_tcsspnp(const _TCHAR *__text, const _TCHAR *__set)
{
    __text += _tcsspn(__text, __set);
    return *__text ? (_TCHAR *)__text : NULL;
}

#endif
