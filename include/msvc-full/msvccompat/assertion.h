/* What assert is made of. */
#ifndef MSVCCOMPAT_FULL_ASSERTION_H
#define MSVCCOMPAT_FULL_ASSERTION_H
#pragma GCC system_header

#include <msvccompat/full.h>

MSVCCOMPAT_BEGIN

MSVCCOMPAT_API MSVCCOMPAT_NORETURN void _assert(const char *__expression, const char *__file,
                                                unsigned __line) MSVCCOMPAT_CRT(_assert);
MSVCCOMPAT_API MSVCCOMPAT_NORETURN void _wassert(const wchar_t *__expression, const wchar_t *__file,
                                                 unsigned __line) MSVCCOMPAT_CRT(_wassert);

MSVCCOMPAT_END

#define MSVCCOMPAT_FIRST(first, ...) first

/* clang-format off */
#ifndef __cplusplus
#define MSVCCOMPAT_CONDITION(...) (MSVCCOMPAT_FIRST(__VA_ARGS__, ~))
#else
/* A comma may also belong to a template, which only the compiler can tell. So where there is one,
   a function picks the first argument. */
#define MSVCCOMPAT_CONDITION(...)                                                                  \
    MSVCCOMPAT_PICK(__VA_ARGS__, MSVCCOMPAT_EIGHT(msvccompat_first),                               \
                    MSVCCOMPAT_EIGHT(msvccompat_first), static_cast<bool>, ~)(__VA_ARGS__)
#define MSVCCOMPAT_EIGHT(name) name, name, name, name, name, name, name, name
#define MSVCCOMPAT_PICK(...) MSVCCOMPAT_EIGHTEENTH(__VA_ARGS__)
#define MSVCCOMPAT_EIGHTEENTH(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, chosen, ...) chosen

extern "C++" {
#if __cplusplus >= 201103L
template <typename _First, typename... _Rest>
constexpr bool msvccompat_first(const _First &__first, const _Rest &...)
#else
template <typename _First> inline bool msvccompat_first(const _First &__first, ...)
#endif
{
    return static_cast<bool>(__first);
}
}
#endif
/* clang-format on */

#endif
