/* The macros and types that every other msvccompat header is written in. */
#ifndef MSVCCOMPAT_BASE_H
#define MSVCCOMPAT_BASE_H
#pragma GCC system_header

#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include "keywords.h"

#define MSVCCOMPAT_VERSION_MAJOR 1
#define MSVCCOMPAT_VERSION_MINOR 1

#define MSVCCOMPAT_API __attribute__((__visibility__("default")))
#define MSVCCOMPAT_NORETURN __attribute__((__noreturn__))

/* __declspec(restrict), and nothing stronger: a call that may run the invalid-parameter handler
   must survive optimisation. */
#define MSVCCOMPAT_RESTRICT __attribute__((__malloc__))

#define MSVCCOMPAT_LIST(...) __VA_ARGS__

/* The two OVERLOAD macros declare the C++ form of a function that takes an array in place of a
   pointer and a size. The variadic one forwards to the function's va_list form. */
/* clang-format off */
#ifdef __cplusplus
#define MSVCCOMPAT_BEGIN extern "C" {
#define MSVCCOMPAT_END }
#define MSVCCOMPAT_OVERLOAD(result, name, element, parameters, arguments)                          \
    extern "C++" template <size_t __size>                                                          \
    inline result name(element (&__array)[__size], MSVCCOMPAT_LIST parameters)                     \
    {                                                                                              \
        return name(__array, __size, MSVCCOMPAT_LIST arguments);                                   \
    }
#define MSVCCOMPAT_VARIADIC_OVERLOAD(name, worker, element, parameters, arguments)                 \
    extern "C++" template <size_t __size>                                                          \
    inline int name(element (&__array)[__size], MSVCCOMPAT_LIST parameters, ...)                   \
    {                                                                                              \
        va_list __list;                                                                            \
        va_start(__list, __format);                                                                \
        int __result = worker(__array, __size, MSVCCOMPAT_LIST arguments, __list);                 \
        va_end(__list);                                                                            \
        return __result;                                                                           \
    }
#else
#define MSVCCOMPAT_BEGIN
#define MSVCCOMPAT_END
#define MSVCCOMPAT_OVERLOAD(result, name, element, parameters, arguments)
#define MSVCCOMPAT_VARIADIC_OVERLOAD(name, worker, element, parameters, arguments)
#endif
/* clang-format on */

#if !defined errno_t && !defined _ERRNO_T_DEFINED
#define _ERRNO_T_DEFINED
typedef int errno_t;
#endif
#if !defined rsize_t && !defined _RSIZE_T_DEFINED
#define _RSIZE_T_DEFINED
typedef size_t rsize_t;
#endif

#ifndef _TRUNCATE
#define _TRUNCATE ((size_t)-1)
#endif
#ifndef STRUNCATE
#define STRUNCATE 80
#endif

#endif
