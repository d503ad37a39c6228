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
