/* Numbers to text and back. */
#ifndef MSVCCOMPAT_FULL_NUMBERS_H
#define MSVCCOMPAT_FULL_NUMBERS_H
#pragma GCC system_header

#include <msvccompat/forms.h>

/* The sizes of buffers that hold any result, with its sign and its terminator. */
#define _MAX_ITOSTR_BASE16_COUNT 9
#define _MAX_ITOSTR_BASE10_COUNT 12
#define _MAX_ITOSTR_BASE8_COUNT 12
#define _MAX_ITOSTR_BASE2_COUNT 33
#define _MAX_I64TOSTR_BASE16_COUNT 17
#define _MAX_I64TOSTR_BASE10_COUNT 21
#define _MAX_I64TOSTR_BASE8_COUNT 23
#define _MAX_I64TOSTR_BASE2_COUNT 65
#define _MAX_U64TOSTR_BASE16_COUNT 17
#define _MAX_U64TOSTR_BASE10_COUNT 21
#define _MAX_U64TOSTR_BASE8_COUNT 23
#define _MAX_U64TOSTR_BASE2_COUNT 65
#define MSVCCOMPAT_LONG_COUNT(radix)                                                               \
    (sizeof(long) > 4 ? _MAX_I64TOSTR_BASE##radix##_COUNT : _MAX_ITOSTR_BASE##radix##_COUNT)
#define _MAX_LTOSTR_BASE16_COUNT MSVCCOMPAT_LONG_COUNT(16)
#define _MAX_LTOSTR_BASE10_COUNT MSVCCOMPAT_LONG_COUNT(10)
#define _MAX_LTOSTR_BASE8_COUNT MSVCCOMPAT_LONG_COUNT(8)
#define _MAX_LTOSTR_BASE2_COUNT MSVCCOMPAT_LONG_COUNT(2)
#define _MAX_ULTOSTR_BASE16_COUNT MSVCCOMPAT_LONG_COUNT(16)
#define _MAX_ULTOSTR_BASE10_COUNT MSVCCOMPAT_LONG_COUNT(10)
#define _MAX_ULTOSTR_BASE8_COUNT MSVCCOMPAT_LONG_COUNT(8)
#define _MAX_ULTOSTR_BASE2_COUNT MSVCCOMPAT_LONG_COUNT(2)
#define _CVTBUFSIZE 349

/* Declares a function that writes an integer, its checked form, and that one's array form. */
/* clang-format off */
#define MSVCCOMPAT_INTEGER_WRITER(name, type, unit)                                                \
    MSVCCOMPAT_API unit *name(type __value, unit *__buffer, int __radix) MSVCCOMPAT_CRT(name);     \
    MSVCCOMPAT_API errno_t name##_s(type __value, unit *__buffer, size_t __size, int __radix)      \
        MSVCCOMPAT_CRT(name##_s);                                                                  \
    MSVCCOMPAT_ARRAY_FORM(name##_s, (type __value, unit (&__array)[__size], int __radix),          \
                          (__value, __array, __size, __radix))

MSVCCOMPAT_BEGIN

MSVCCOMPAT_INTEGER_WRITER(_itoa, int, char)
MSVCCOMPAT_INTEGER_WRITER(_ltoa, long, char)
MSVCCOMPAT_INTEGER_WRITER(_ultoa, unsigned long, char)
MSVCCOMPAT_INTEGER_WRITER(_i64toa, long long, char)
MSVCCOMPAT_INTEGER_WRITER(_ui64toa, unsigned long long, char)
MSVCCOMPAT_INTEGER_WRITER(_itow, int, wchar_t)
MSVCCOMPAT_INTEGER_WRITER(_ltow, long, wchar_t)
MSVCCOMPAT_INTEGER_WRITER(_ultow, unsigned long, wchar_t)
MSVCCOMPAT_INTEGER_WRITER(_i64tow, long long, wchar_t)
MSVCCOMPAT_INTEGER_WRITER(_ui64tow, unsigned long long, wchar_t)
/* clang-format on */

MSVCCOMPAT_API long long _atoi64(const char *__text) MSVCCOMPAT_CRT(_atoi64);
MSVCCOMPAT_API long long _strtoi64(const char *__text, char **__end, int __radix)
    MSVCCOMPAT_CRT(_strtoi64);
MSVCCOMPAT_API unsigned long long _strtoui64(const char *__text, char **__end, int __radix)
    MSVCCOMPAT_CRT(_strtoui64);
MSVCCOMPAT_API int _wtoi(const wchar_t *__text) MSVCCOMPAT_CRT(_wtoi);
MSVCCOMPAT_API long _wtol(const wchar_t *__text) MSVCCOMPAT_CRT(_wtol);
MSVCCOMPAT_API long long _wtoll(const wchar_t *__text) MSVCCOMPAT_CRT(_wtoll);
MSVCCOMPAT_API long long _wtoi64(const wchar_t *__text) MSVCCOMPAT_CRT(_wtoi64);
MSVCCOMPAT_API double _wtof(const wchar_t *__text) MSVCCOMPAT_CRT(_wtof);
MSVCCOMPAT_API long long _wcstoi64(const wchar_t *__text, wchar_t **__end, int __radix)
    MSVCCOMPAT_CRT(_wcstoi64);
MSVCCOMPAT_API unsigned long long _wcstoui64(const wchar_t *__text, wchar_t **__end, int __radix)
    MSVCCOMPAT_CRT(_wcstoui64);

MSVCCOMPAT_API char *_gcvt(double __value, int __digits, char *__buffer) MSVCCOMPAT_CRT(_gcvt);
MSVCCOMPAT_API char *_ecvt(double __value, int __digits, int *__point, int *__sign)
    MSVCCOMPAT_CRT(_ecvt);
MSVCCOMPAT_API char *_fcvt(double __value, int __digits, int *__point, int *__sign)
    MSVCCOMPAT_CRT(_fcvt);
MSVCCOMPAT_API errno_t _gcvt_s(char *__buffer, size_t __size, double __value, int __digits)
    MSVCCOMPAT_CRT(_gcvt_s);
MSVCCOMPAT_OVERLOAD(errno_t, _gcvt_s, char, (double __value, int __digits), (__value, __digits))
MSVCCOMPAT_API errno_t _ecvt_s(char *__buffer, size_t __size, double __value, int __digits,
                               int *__point, int *__sign) MSVCCOMPAT_CRT(_ecvt_s);
MSVCCOMPAT_OVERLOAD(errno_t, _ecvt_s, char,
                    (double __value, int __digits, int *__point, int *__sign),
                    (__value, __digits, __point, __sign))
MSVCCOMPAT_API errno_t _fcvt_s(char *__buffer, size_t __size, double __value, int __digits,
                               int *__point, int *__sign) MSVCCOMPAT_CRT(_fcvt_s);
MSVCCOMPAT_OVERLOAD(errno_t, _fcvt_s, char,
                    (double __value, int __digits, int *__point, int *__sign),
                    (__value, __digits, __point, __sign))

MSVCCOMPAT_END

#endif
