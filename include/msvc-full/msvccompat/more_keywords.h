/* The keywords that the full profile adds to those of keywords.h. */
#ifndef MSVCCOMPAT_FULL_MORE_KEYWORDS_H
#define MSVCCOMPAT_FULL_MORE_KEYWORDS_H
#pragma GCC system_header

#include <msvccompat/base.h>

/* The second of the arguments, after they are expanded. A name that expands to "~, choice" thus
   overrides the default that follows it. */
#define MSVCCOMPAT_CHOOSE(...) MSVCCOMPAT_SECOND(__VA_ARGS__, ~)
#define MSVCCOMPAT_SECOND(first, second, ...) second
#define MSVCCOMPAT_NOTHING(...)

/* There is one calling convention, and one kind of pointer. */
#define _cdecl
#define _stdcall
#define _fastcall
#define __fastcall
#define __thiscall
#define __vectorcall
#define __w64

/* Clang has the rest itself under -fms-extensions. */
#if !MSVCCOMPAT_MS_EXTENSIONS
#define _inline __inline__
#define _forceinline __forceinline
#define _declspec __declspec
#define _int8 __int8
#define _int16 __int16
#define _int32 __int32
#define _int64 __int64

#define __FUNCSIG__ __PRETTY_FUNCTION__

/* It may stand with or without arguments, which are not evaluated. */
enum { __noop };
#define __noop(...) ((void)0)

/* Without parentheses, so that it may follow "::". */
#ifdef __clang__
#define __assume(condition) __builtin_assume(condition)
#else
#define __assume(condition) __builtin_expect(!(condition), 0) ? __builtin_unreachable() : (void)0
#endif

/* The numbers in warning(...) mean nothing to another compiler. */
#define __pragma(...)                                                                              \
    MSVCCOMPAT_CHOOSE(MSVCCOMPAT_PRAGMA_##__VA_ARGS__, MSVCCOMPAT_PRAGMA)(__VA_ARGS__)
#define MSVCCOMPAT_PRAGMA(...) _Pragma(#__VA_ARGS__)
#define MSVCCOMPAT_PRAGMA_warning(...) ~, MSVCCOMPAT_NOTHING
#endif

#ifdef MSVCCOMPAT_DECLSPEC_noinline
/* G++ refuses a weak constant whose extern is in an earlier declaration. */
#if defined __cpp_inline_variables && !defined __clang__
#define MSVCCOMPAT_DECLSPEC_selectany inline __attribute__((__used__))
#else
#define MSVCCOMPAT_DECLSPEC_selectany __attribute__((__weak__))
#endif
#define MSVCCOMPAT_DECLSPEC_nothrow __attribute__((__nothrow__))
#define MSVCCOMPAT_DECLSPEC_no_sanitize_address __attribute__((__no_sanitize_address__))

/* Promises to the optimiser, and requests that do not change what a program means. */
#define MSVCCOMPAT_DECLSPEC_allocator
#define MSVCCOMPAT_DECLSPEC_empty_bases
#define MSVCCOMPAT_DECLSPEC_noalias
#define MSVCCOMPAT_DECLSPEC_novtable
#define MSVCCOMPAT_DECLSPEC_restrict
#define MSVCCOMPAT_DECLSPEC_safebuffers
#define MSVCCOMPAT_DECLSPEC_code_seg(name)
#define MSVCCOMPAT_DECLSPEC_guard(kind)
#define MSVCCOMPAT_DECLSPEC_spectre(kind)
#define MSVCCOMPAT_DECLSPEC_uuid(text)

/* deprecated comes with and without a message, and no one macro can take both. */
#undef __declspec
#define __declspec(specifier)                                                                      \
    MSVCCOMPAT_CHOOSE(MSVCCOMPAT_SAME_##specifier, MSVCCOMPAT_MAPPED)                              \
    (specifier, MSVCCOMPAT_DECLSPEC_##specifier)
#define MSVCCOMPAT_SAME_deprecated ~, MSVCCOMPAT_SAME,
#define MSVCCOMPAT_SAME(specifier, mapped) __attribute__((specifier))
#define MSVCCOMPAT_MAPPED(specifier, ...) __VA_ARGS__
#endif

#endif
