/* What every header of the default profile brings: the keywords and the basic types. */
#ifndef MSVCCOMPAT_BASE_H
#define MSVCCOMPAT_BASE_H
#pragma GCC system_header

#include <stdarg.h>

#include "api.h"
#include "keywords.h"

#define MSVCCOMPAT_LIST(...) __VA_ARGS__

/* The two OVERLOAD macros declare the C++ form of a function that takes an array in place of a
   pointer and a size. The variadic one forwards to the function's va_list form. */
/* clang-format off */
#ifdef __cplusplus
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
