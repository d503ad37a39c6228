/* The ways in which one function is offered in a second form. */
#ifndef MSVCCOMPAT_FULL_FORMS_H
#define MSVCCOMPAT_FULL_FORMS_H
#pragma GCC system_header

#include <msvccompat/full.h>

/* The C++ form of a checked function, which has __array anywhere among its parameters and passes
   __size for it. */
/* clang-format off */
#ifdef __cplusplus
#define MSVCCOMPAT_ARRAY_FORM(name, parameters, arguments)                                         \
    extern "C++" template <size_t __size> inline errno_t name parameters { return name arguments; }
#else
#define MSVCCOMPAT_ARRAY_FORM(name, parameters, arguments)
#endif
/* clang-format on */

/* Whether to declare the old names without an underscore. Each has a symbol of its own and is
   skipped if it is a macro, because programs define them both ways. */
#if !defined _CRT_DECLARE_NONSTDC_NAMES || _CRT_DECLARE_NONSTDC_NAMES + 0
#define MSVCCOMPAT_OLD_NAMES 1
#else
#define MSVCCOMPAT_OLD_NAMES 0
#endif

#endif
