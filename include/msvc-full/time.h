/* The <time.h> underneath, and what the full profile adds to it. */
#pragma GCC system_header

#include_next <time.h>

#if !defined __ASSEMBLER__ && !defined MSVCCOMPAT_NO_IMPLICIT && !defined MSVCCOMPAT_FULL_TIME_H
#define MSVCCOMPAT_FULL_TIME_H
#include <msvccompat/time_text.h>

MSVCCOMPAT_BEGIN

extern long _timezone MSVCCOMPAT_SYMBOL("timezone");
extern int _daylight MSVCCOMPAT_SYMBOL("daylight");
extern char *_tzname[2] MSVCCOMPAT_SYMBOL("tzname");

MSVCCOMPAT_API long long msvccompat_clock(void) MSVCCOMPAT_CRT(clock);

/* Programs take clock for a stopwatch in milliseconds, which runs while they sleep. */
#if !defined MSVCCOMPAT_SYSTEM_STDIO && !defined clock
#undef CLOCKS_PER_SEC
#define CLOCKS_PER_SEC ((clock_t)1000)
MSVCCOMPAT_INLINE_ONLY clock_t clock(void)
{
    return (clock_t)msvccompat_clock();
}
#endif
#undef CLK_TCK
#define CLK_TCK CLOCKS_PER_SEC

MSVCCOMPAT_API void _tzset(void) MSVCCOMPAT_CRT(_tzset);
MSVCCOMPAT_API errno_t _get_timezone(long *__seconds) MSVCCOMPAT_CRT(_get_timezone);
MSVCCOMPAT_API errno_t _get_daylight(int *__hours) MSVCCOMPAT_CRT(_get_daylight);
MSVCCOMPAT_API errno_t _get_tzname(size_t *__needed, char *__buffer, size_t __size, int __index)
    MSVCCOMPAT_CRT(_get_tzname);

MSVCCOMPAT_API __time64_t _time64(__time64_t *__time) MSVCCOMPAT_CRT(_time64);
MSVCCOMPAT_API __time64_t _mktime64(struct tm *__parts) MSVCCOMPAT_CRT(_mktime64);
MSVCCOMPAT_API __time64_t _mkgmtime64(struct tm *__parts) MSVCCOMPAT_CRT(_mkgmtime64);
MSVCCOMPAT_API double _difftime64(__time64_t __end, __time64_t __start) MSVCCOMPAT_CRT(_difftime64);
MSVCCOMPAT_API struct tm *_localtime64(const __time64_t *__time) MSVCCOMPAT_CRT(_localtime64);
MSVCCOMPAT_API struct tm *_gmtime64(const __time64_t *__time) MSVCCOMPAT_CRT(_gmtime64);
MSVCCOMPAT_API errno_t _localtime64_s(struct tm *__parts, const __time64_t *__time)
    MSVCCOMPAT_CRT(_localtime64_s);
MSVCCOMPAT_API errno_t _gmtime64_s(struct tm *__parts, const __time64_t *__time)
    MSVCCOMPAT_CRT(_gmtime64_s);

/* The width of time_t is the program's choice, so the forms that take one are inline. */
/* clang-format off */
#define MSVCCOMPAT_WITH_TIME(result, name, parameters, call)                                       \
    static __inline__ result name parameters                                                       \
    {                                                                                              \
        const __time64_t __value = __time ? *__time : 0;                                           \
        const __time64_t *const __wide = __time ? &__value : NULL;                                 \
        return call;                                                                               \
    }

#if _CRT_USE_CONFORMING_ANNEX_K_TIME + 0
MSVCCOMPAT_WITH_TIME(struct tm *, localtime_s, (const time_t *__time, struct tm *__parts),
                     _localtime64_s(__parts, __wide) ? NULL : __parts)
MSVCCOMPAT_WITH_TIME(struct tm *, gmtime_s, (const time_t *__time, struct tm *__parts),
                     _gmtime64_s(__parts, __wide) ? NULL : __parts)
#else
MSVCCOMPAT_WITH_TIME(errno_t, localtime_s, (struct tm *__parts, const time_t *__time),
                     _localtime64_s(__parts, __wide))
MSVCCOMPAT_WITH_TIME(errno_t, gmtime_s, (struct tm *__parts, const time_t *__time),
                     _gmtime64_s(__parts, __wide))
#endif
MSVCCOMPAT_WITH_TIME(errno_t, ctime_s, (char *__buffer, size_t __size, const time_t *__time),
                     _ctime64_s(__buffer, __size, __wide))
MSVCCOMPAT_WITH_TIME(errno_t, _wctime_s, (wchar_t *__buffer, size_t __size, const time_t *__time),
                     _wctime64_s(__buffer, __size, __wide))
MSVCCOMPAT_WITH_TIME(wchar_t *, _wctime, (const time_t *__time), _wctime64(__wide))
MSVCCOMPAT_OVERLOAD(errno_t, ctime_s, char, (const time_t *__time), (__time))
MSVCCOMPAT_OVERLOAD(errno_t, _wctime_s, wchar_t, (const time_t *__time), (__time))
/* clang-format on */

static __inline__ time_t _mkgmtime(struct tm *__parts)
{
    const __time64_t __time = _mkgmtime64(__parts);
    return (time_t)__time == __time ? (time_t)__time : (time_t)-1;
}

#include <msvccompat/time_32.h>

MSVCCOMPAT_END

#endif
