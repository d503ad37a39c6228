/* The min and max of <windows.h>, and in C of <stdlib.h>. In C++ they are functions, because macros
   would break every standard header that came later. For two arguments of one type, std::min and
   std::max are the better match, so "using namespace std" is no obstacle. */
#ifndef MSVCCOMPAT_MIN_MAX_H
#define MSVCCOMPAT_MIN_MAX_H
#pragma GCC system_header

#ifdef __cplusplus

#if __cplusplus >= 201103L
#define MSVCCOMPAT_CONSTEXPR constexpr
#else
#define MSVCCOMPAT_CONSTEXPR inline
#endif

/* clang-format off */
#define MSVCCOMPAT_CHOICE(name, comparison)                                                        \
    extern "C++" template <typename _Left, typename _Right>                                        \
    MSVCCOMPAT_CONSTEXPR __decltype(true ? msvccompat_value<_Left>() : msvccompat_value<_Right>()) \
    name(_Left __left, _Right __right)                                                             \
    {                                                                                              \
        return __left comparison __right ? __left : __right;                                       \
    }

extern "C++" template <typename _Type> _Type msvccompat_value();

#ifndef min
MSVCCOMPAT_CHOICE(min, <)
#endif
#ifndef max
MSVCCOMPAT_CHOICE(max, >)
#endif
/* clang-format on */

#else

#ifndef min
#define min(a, b) (((a) < (b)) ? (a) : (b))
#endif
#ifndef max
#define max(a, b) (((a) > (b)) ? (a) : (b))
#endif

#endif
#endif
