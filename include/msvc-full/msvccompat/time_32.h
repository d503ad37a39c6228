/* The forms of the time functions that take a 32-bit time. */
#ifndef MSVCCOMPAT_FULL_TIME_32_H
#define MSVCCOMPAT_FULL_TIME_32_H
#pragma GCC system_header

/* This is a part of <time.h>, and follows the 64-bit forms. */

static __inline__ __time32_t msvccompat_time32(__time64_t __time)
{
    return (__time32_t)__time == __time ? (__time32_t)__time : -1;
}

static __inline__ __time32_t _time32(__time32_t *__time)
{
    const __time32_t __now = msvccompat_time32(_time64(NULL));
    return __time ? *__time = __now : __now;
}

/* clang-format off */
#define _mktime32(parts) msvccompat_time32(_mktime64(parts))
#define _mkgmtime32(parts) msvccompat_time32(_mkgmtime64(parts))
#define _difftime32 _difftime64

MSVCCOMPAT_WITH_TIME(errno_t, _localtime32_s, (struct tm *__parts, const __time32_t *__time),
                     _localtime64_s(__parts, __wide))
MSVCCOMPAT_WITH_TIME(errno_t, _gmtime32_s, (struct tm *__parts, const __time32_t *__time),
                     _gmtime64_s(__parts, __wide))
MSVCCOMPAT_WITH_TIME(errno_t, _ctime32_s, (char *__buffer, size_t __size, const __time32_t *__time),
                     _ctime64_s(__buffer, __size, __wide))
MSVCCOMPAT_WITH_TIME(errno_t, _wctime32_s,
                     (wchar_t *__buffer, size_t __size, const __time32_t *__time),
                     _wctime64_s(__buffer, __size, __wide))
MSVCCOMPAT_WITH_TIME(struct tm *, _localtime32, (const __time32_t *__time), _localtime64(__wide))
MSVCCOMPAT_WITH_TIME(struct tm *, _gmtime32, (const __time32_t *__time), _gmtime64(__wide))
MSVCCOMPAT_WITH_TIME(char *, _ctime32, (const __time32_t *__time), _ctime64(__wide))
MSVCCOMPAT_WITH_TIME(wchar_t *, _wctime32, (const __time32_t *__time), _wctime64(__wide))
MSVCCOMPAT_OVERLOAD(errno_t, _ctime32_s, char, (const __time32_t *__time), (__time))
MSVCCOMPAT_OVERLOAD(errno_t, _wctime32_s, wchar_t, (const __time32_t *__time), (__time))
/* clang-format on */

#endif
