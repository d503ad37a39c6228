/* MSVC's keywords and intrinsics, as macros over GCC's and Clang's attributes. */
#ifndef MSVCCOMPAT_KEYWORDS_H
#define MSVCCOMPAT_KEYWORDS_H
#pragma GCC system_header

#include "api.h"

/* Clang knows some of these itself under -fms-extensions or -fdeclspec, and its own are better. */
#ifdef __is_identifier
#define MSVCCOMPAT_IS_KEYWORD(name) (!__is_identifier(name))
#else
#define MSVCCOMPAT_IS_KEYWORD(name) 0
#endif
/* Asked of a keyword that nobody defines as a macro, which would expand in the question. */
#define MSVCCOMPAT_MS_EXTENSIONS MSVCCOMPAT_IS_KEYWORD(__if_exists)

#ifndef __cdecl
#define __cdecl
#endif
#ifndef __stdcall
#define __stdcall
#endif

#if !defined __forceinline && !MSVCCOMPAT_MS_EXTENSIONS
/* GCC refuses a recursive function that it must inline. In C the attribute has to stay: without it
   a function that is not static would have no definition. */
#if defined __cplusplus && !defined __clang__
#define __forceinline __inline__
#else
#define __forceinline __inline__ __attribute__((__always_inline__))
#endif
#endif

/* Macros and not typedefs, because programs write "unsigned __int64". */
#if !MSVCCOMPAT_MS_EXTENSIONS
#ifndef __int8
#define __int8 char
#endif
#ifndef __int16
#define __int16 short
#endif
#ifndef __int32
#define __int32 int
#endif
#ifndef __int64
#define __int64 long long
#endif
#endif

/* A function, so that a program may qualify or declare it. Elsewhere than on x86, a debugger cannot
   step over the trap instruction; it can over SIGTRAP. */
#ifndef __debugbreak
#define __debugbreak msvccompat_debugbreak
MSVCCOMPAT_BEGIN
MSVCCOMPAT_API int msvccompat_raise(int __signal) MSVCCOMPAT_SYMBOL("raise");
MSVCCOMPAT_INLINE_ONLY void msvccompat_debugbreak(void)
{
#if defined __i386__ || defined __x86_64__
    __asm__ __volatile__("int3");
#else
    msvccompat_raise(5);
#endif
}
MSVCCOMPAT_END
#endif

#if !defined __declspec && !MSVCCOMPAT_IS_KEYWORD(__declspec)
/* A specifier that is not listed here is a compile error. */
#define __declspec(specifier) MSVCCOMPAT_DECLSPEC_##specifier
#define MSVCCOMPAT_DECLSPEC_dllexport __attribute__((__visibility__("default")))
#define MSVCCOMPAT_DECLSPEC_noinline __attribute__((__noinline__))
#define MSVCCOMPAT_DECLSPEC_noreturn __attribute__((__noreturn__))

/* GCC takes __thread only after static or extern. */
#if defined __clang__ || (defined __cplusplus && __cplusplus < 201103L)
#define MSVCCOMPAT_DECLSPEC_thread __thread
#elif defined __cplusplus
#define MSVCCOMPAT_DECLSPEC_thread thread_local
#else
#define MSVCCOMPAT_DECLSPEC_thread _Thread_local
#endif

/* dllimport implies extern, which a macro cannot add where it may already be. A common variable
   gives way to the library's. The attribute draws a warning on a function, and GCC cannot turn that
   off within a declaration. C++ is left without it, because there the same warning tells of an
   alignment that was dropped. */
/* clang-format off */
#ifdef __cplusplus
#define MSVCCOMPAT_DECLSPEC_dllimport __attribute__((__visibility__("default")))
#elif defined __clang__
#define MSVCCOMPAT_DECLSPEC_dllimport                                                              \
    _Pragma("clang diagnostic push") _Pragma("clang diagnostic ignored \"-Wignored-attributes\"")  \
    __attribute__((__visibility__("default"), __common__)) _Pragma("clang diagnostic pop")
#else
#pragma GCC diagnostic ignored "-Wattributes"
#define MSVCCOMPAT_DECLSPEC_dllimport __attribute__((__visibility__("default"), __common__))
#endif
/* clang-format on */

#if defined __cplusplus || defined __clang__ || defined MSVCCOMPAT_ALIGN_CHECKED || __GNUC__ < 8
#define MSVCCOMPAT_DECLSPEC_align(n) __attribute__((__aligned__(n)))
#else
#include "gcc_align.h"
#endif
#endif

#endif
