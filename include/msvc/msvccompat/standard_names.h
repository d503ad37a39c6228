/* _CRT_SECURE_CPP_OVERLOAD_STANDARD_NAMES and its _COUNT companion: in C++, strcpy and its kin
   become their checked forms when the target is an array.

   The system's declarations would beat any template of the same name, hence the macros. */
#if defined __cplusplus && !defined MSVCCOMPAT_STANDARD_NAMES_H &&                                 \
    _CRT_SECURE_CPP_OVERLOAD_STANDARD_NAMES + 0
#define MSVCCOMPAT_STANDARD_NAMES_H
#pragma GCC system_header

/* clang-format off */
extern "C++" {
/* These #undef the names, so they are read first. */
#include <cstdio>
#include <cstring>
#include <cwchar>

#include "streams.h"
#include "text.h"

/* Reaching this takes a conversion, so an array prefers the checked overload. */
template <typename _Element> struct msvccompat_pointer {
    msvccompat_pointer(_Element *__start) : __value(__start) {}
    _Element *__value;
};

#define MSVCCOMPAT_STANDARD_NAME(name, element, parameters, arguments)                             \
    template <size_t __size>                                                                       \
    inline element *msvccompat_##name(element (&__array)[__size], MSVCCOMPAT_LIST parameters)      \
    {                                                                                              \
        return name##_s(__array, __size, MSVCCOMPAT_LIST arguments) == 0 ? __array : 0;            \
    }                                                                                              \
    inline element *msvccompat_##name(msvccompat_pointer<element> __target,                        \
                                      MSVCCOMPAT_LIST parameters)                                  \
    {                                                                                              \
        return name(__target.__value, MSVCCOMPAT_LIST arguments);                                  \
    }                                                                                              \
    namespace std { using ::msvccompat_##name; }

MSVCCOMPAT_STANDARD_NAME(strcpy, char, (const char *__source), (__source))
MSVCCOMPAT_STANDARD_NAME(strcat, char, (const char *__source), (__source))
MSVCCOMPAT_STANDARD_NAME(wcscpy, wchar_t, (const wchar_t *__source), (__source))
MSVCCOMPAT_STANDARD_NAME(wcscat, wchar_t, (const wchar_t *__source), (__source))
MSVCCOMPAT_STANDARD_NAME(strncpy, char, (const char *__source, size_t __n), (__source, __n))
MSVCCOMPAT_STANDARD_NAME(strncat, char, (const char *__source, size_t __n), (__source, __n))
MSVCCOMPAT_STANDARD_NAME(wcsncpy, wchar_t, (const wchar_t *__source, size_t __n), (__source, __n))
MSVCCOMPAT_STANDARD_NAME(wcsncat, wchar_t, (const wchar_t *__source, size_t __n), (__source, __n))
}

#ifndef strcpy
#define strcpy(target, source) msvccompat_strcpy(target, source)
#endif
#ifndef strcat
#define strcat(target, source) msvccompat_strcat(target, source)
#endif
#ifndef wcscpy
#define wcscpy(target, source) msvccompat_wcscpy(target, source)
#endif
#ifndef wcscat
#define wcscat(target, source) msvccompat_wcscat(target, source)
#endif

#if _CRT_SECURE_CPP_OVERLOAD_STANDARD_NAMES_COUNT + 0
#ifndef strncpy
#define strncpy(target, source, count) msvccompat_strncpy(target, source, count)
#endif
#ifndef strncat
#define strncat(target, source, count) msvccompat_strncat(target, source, count)
#endif
#ifndef wcsncpy
#define wcsncpy(target, source, count) msvccompat_wcsncpy(target, source, count)
#endif
#ifndef wcsncat
#define wcsncat(target, source, count) msvccompat_wcsncat(target, source, count)
#endif
/* Only the array form exists: the unchecked _snprintf is not offered. */
#ifndef _snprintf
MSVCCOMPAT_VARIADIC_OVERLOAD(_snprintf, _vsnprintf_s, char, (size_t __count, const char *__format),
                             (__count, __format))
#endif
#endif
/* clang-format on */

#endif
