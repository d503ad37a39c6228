/* Classifying numbers and handling their signs. These are right under -ffast-math too. */
#ifndef MSVCCOMPAT_FULL_FLOATS_H
#define MSVCCOMPAT_FULL_FLOATS_H
#pragma GCC system_header

#include <msvccompat/forms.h>

MSVCCOMPAT_BEGIN

#define _FPCLASS_SNAN 0x0001
#define _FPCLASS_QNAN 0x0002
#define _FPCLASS_NINF 0x0004
#define _FPCLASS_NN 0x0008
#define _FPCLASS_ND 0x0010
#define _FPCLASS_NZ 0x0020
#define _FPCLASS_PZ 0x0040
#define _FPCLASS_PD 0x0080
#define _FPCLASS_PN 0x0100
#define _FPCLASS_PINF 0x0200

MSVCCOMPAT_API int _fpclass(double __value) MSVCCOMPAT_CRT(_fpclass);
MSVCCOMPAT_API int _fpclassf(float __value) MSVCCOMPAT_CRT(_fpclassf);
MSVCCOMPAT_API int _isnan(double __value) MSVCCOMPAT_CRT(_isnan);
MSVCCOMPAT_API int _isnanf(float __value) MSVCCOMPAT_CRT(_isnanf);
MSVCCOMPAT_API int _finite(double __value) MSVCCOMPAT_CRT(_finite);
MSVCCOMPAT_API int _finitef(float __value) MSVCCOMPAT_CRT(_finitef);

/* The rest is inline, so that only a program that calls it needs the mathematics library. */
/* clang-format off */
#define MSVCCOMPAT_MATH(type, name, parameters, value)                                             \
    static __inline__ type name parameters { return value; }
MSVCCOMPAT_MATH(double, _chgsign, (double __x), -__x)
MSVCCOMPAT_MATH(float, _chgsignf, (float __x), -__x)
MSVCCOMPAT_MATH(double, _copysign, (double __x, double __y), __builtin_copysign(__x, __y))
MSVCCOMPAT_MATH(float, _copysignf, (float __x, float __y), __builtin_copysignf(__x, __y))
MSVCCOMPAT_MATH(double, _hypot, (double __x, double __y), __builtin_hypot(__x, __y))
MSVCCOMPAT_MATH(float, _hypotf, (float __x, float __y), __builtin_hypotf(__x, __y))
MSVCCOMPAT_MATH(double, _logb, (double __x), __builtin_logb(__x))
MSVCCOMPAT_MATH(double, _nextafter, (double __x, double __y), __builtin_nextafter(__x, __y))
MSVCCOMPAT_MATH(double, _scalb, (double __x, long __power), __builtin_scalbln(__x, __power))
/* clang-format on */

MSVCCOMPAT_END

#endif
