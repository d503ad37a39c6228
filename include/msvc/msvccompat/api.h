/* The macros that every msvccompat header is written in. None of Microsoft's names is here. */
#ifndef MSVCCOMPAT_API_H
#define MSVCCOMPAT_API_H
#pragma GCC system_header

#include <stddef.h>
#include <stdint.h>

#define MSVCCOMPAT_VERSION_MAJOR 1
#define MSVCCOMPAT_VERSION_MINOR 1

#define MSVCCOMPAT_API __attribute__((__visibility__("default")))
#define MSVCCOMPAT_NORETURN __attribute__((__noreturn__))

/* __declspec(restrict), and nothing stronger: a call that may run the invalid-parameter handler
   must survive optimisation. */
#define MSVCCOMPAT_RESTRICT __attribute__((__malloc__))

/* A body that takes the place of each call. The library's function is still the only one, and a
   program may define its own. */
#define MSVCCOMPAT_INLINE_ONLY                                                                     \
    extern __inline__ __attribute__((__always_inline__, __gnu_inline__, __artificial__))

/* In such a body, declares __function: the library's, of which the optimiser then knows nothing. */
#define MSVCCOMPAT_REAL(result, name, parameters)                                                  \
    result(*__function) parameters = name;                                                         \
    __asm__("" : "+r"(__function))

/* Ends a declaration, and names the symbol that it stands for. */
#define MSVCCOMPAT_SYMBOL(name) __asm__(MSVCCOMPAT_STRING_OF(__USER_LABEL_PREFIX__) name)
#define MSVCCOMPAT_STRING_OF(text) MSVCCOMPAT_STRING(text)
#define MSVCCOMPAT_STRING(text) #text

/* clang-format off */
#ifdef __cplusplus
#define MSVCCOMPAT_BEGIN extern "C" {
#define MSVCCOMPAT_END }
#else
#define MSVCCOMPAT_BEGIN
#define MSVCCOMPAT_END
#endif
/* clang-format on */

#endif
