/* Rotations and byte swaps. A long counts as 32 bits, as on Windows. */
#ifndef MSVCCOMPAT_FULL_ROTATIONS_H
#define MSVCCOMPAT_FULL_ROTATIONS_H
#pragma GCC system_header

#include <msvccompat/full.h>

/* clang-format off */
#define MSVCCOMPAT_ROTATION(name, type, width, forward, backward)                                  \
    static __inline__ type name(type __value, int __count)                                         \
    {                                                                                              \
        const uint##width##_t __bits = (uint##width##_t)__value;                                   \
        return __bits forward ((unsigned)__count % width) |                                        \
               __bits backward (-(unsigned)__count % width);                                       \
    }
#define MSVCCOMPAT_BYTE_SWAP(name, type, width)                                                    \
    static __inline__ type name(type __value)                                                      \
    {                                                                                              \
        return __builtin_bswap##width((uint##width##_t)__value);                                   \
    }

/* Clang has builtins of these names under -fms-extensions. They cannot be defined again, and those
   for long take all of its bits, so ours go by other names there. */
#ifdef __has_builtin
#if __has_builtin(_rotl)
#define _rotl msvccompat_rotl
#define _rotr msvccompat_rotr
#define _lrotl msvccompat_lrotl
#define _lrotr msvccompat_lrotr
#define _rotl64 msvccompat_rotl64
#define _rotr64 msvccompat_rotr64
#define _byteswap_ushort msvccompat_byteswap_ushort
#define _byteswap_ulong msvccompat_byteswap_ulong
#define _byteswap_uint64 msvccompat_byteswap_uint64
#endif
#endif

MSVCCOMPAT_ROTATION(_rotl, unsigned, 32, <<, >>)
MSVCCOMPAT_ROTATION(_rotr, unsigned, 32, >>, <<)
MSVCCOMPAT_ROTATION(_lrotl, unsigned long, 32, <<, >>)
MSVCCOMPAT_ROTATION(_lrotr, unsigned long, 32, >>, <<)
MSVCCOMPAT_ROTATION(_rotl64, unsigned long long, 64, <<, >>)
MSVCCOMPAT_ROTATION(_rotr64, unsigned long long, 64, >>, <<)
MSVCCOMPAT_BYTE_SWAP(_byteswap_ushort, unsigned short, 16)
MSVCCOMPAT_BYTE_SWAP(_byteswap_ulong, unsigned long, 32)
MSVCCOMPAT_BYTE_SWAP(_byteswap_uint64, unsigned long long, 64)
/* clang-format on */

#endif
