/* A time_t in a structure that the library fills. The program chooses the width of time_t, so the
   member lies over the low end of a 64-bit one, and the library stores that. */
#ifndef MSVCCOMPAT_TIME_MEMBER_H
#define MSVCCOMPAT_TIME_MEMBER_H
#pragma GCC system_header

#include <msvccompat/full.h>
#include <msvccompat/time_types.h>
#include <sys/types.h>

#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ && __SIZEOF_LONG__ < 8
#define MSVCCOMPAT_LOW_END(type, name)                                                             \
    char __before_##name[8 - sizeof(type)];                                                        \
    type name
#else
#define MSVCCOMPAT_LOW_END(type, name) type name
#endif

#define MSVCCOMPAT_TIME_MEMBER(type, name, whole)                                                  \
    __extension__ union {                                                                          \
        __extension__ struct {                                                                     \
            MSVCCOMPAT_LOW_END(type, name);                                                        \
        };                                                                                         \
        long long whole;                                                                           \
    }

#endif
