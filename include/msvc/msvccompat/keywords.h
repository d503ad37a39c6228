/* MSVC's keywords and intrinsics, as macros over GCC's and Clang's attributes. */
#ifndef MSVCCOMPAT_KEYWORDS_H
#define MSVCCOMPAT_KEYWORDS_H
#pragma GCC system_header

/* Clang knows some of these itself under -fms-extensions or -fdeclspec, and its own are better. */
#ifdef __is_identifier
#define MSVCCOMPAT_IS_KEYWORD(name) (!__is_identifier(name))
#else
#define MSVCCOMPAT_IS_KEYWORD(name) 0
#endif

#ifndef __cdecl
#define __cdecl
#endif
#ifndef __stdcall
#define __stdcall
#endif

#if !defined __forceinline && !MSVCCOMPAT_IS_KEYWORD(__forceinline)
#define __forceinline __inline__ __attribute__((__always_inline__))
#endif

/* Macros and not typedefs, because programs write "unsigned __int64". */
#if !MSVCCOMPAT_IS_KEYWORD(__int64)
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

/* Elsewhere the trap instruction cannot be stepped over in a debugger; SIGTRAP can. */
#ifndef __debugbreak
#if defined __i386__ || defined __x86_64__
#define __debugbreak() (__extension__({ __asm__ __volatile__("int3"); }))
#else
#define MSVCCOMPAT_QUOTE(text) #text
#define MSVCCOMPAT_LABEL(prefix) MSVCCOMPAT_QUOTE(prefix)
extern int msvccompat_raise(int) __asm__(MSVCCOMPAT_LABEL(__USER_LABEL_PREFIX__) "raise");
#define __debugbreak() ((void)msvccompat_raise(5))
#endif
#endif

#if !defined __declspec && !MSVCCOMPAT_IS_KEYWORD(__declspec)
/* A specifier that is not listed here is a compile error. */
#define __declspec(specifier) MSVCCOMPAT_DECLSPEC_##specifier
#define MSVCCOMPAT_DECLSPEC_dllexport __attribute__((__visibility__("default")))
#define MSVCCOMPAT_DECLSPEC_dllimport __attribute__((__visibility__("default")))
#define MSVCCOMPAT_DECLSPEC_noinline __attribute__((__noinline__))
#define MSVCCOMPAT_DECLSPEC_noreturn __attribute__((__noreturn__))
#define MSVCCOMPAT_DECLSPEC_thread __thread
#if defined __cplusplus || defined __clang__ || defined MSVCCOMPAT_ALIGN_CHECKED || __GNUC__ < 8
#define MSVCCOMPAT_DECLSPEC_align(n) __attribute__((__aligned__(n)))
#else
#include "gcc_align.h"
#endif
#endif

#endif
