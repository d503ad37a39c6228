/* The system's <sys/timeb.h>, if it has one, and Microsoft's _ftime family. */
#pragma GCC system_header

#if __has_include_next(<sys/timeb.h>)
#include_next <sys/timeb.h>
#endif

#if !defined MSVCCOMPAT_FULL_SYS_TIMEB_H && !defined __ASSEMBLER__
#define MSVCCOMPAT_FULL_SYS_TIMEB_H

#include <msvccompat/time_member.h>

#define MSVCCOMPAT_FTIME_FAMILY(suffix, tag, time_type)                                            \
    struct tag {                                                                                   \
        MSVCCOMPAT_TIME_MEMBER(time_type, time, __seconds);                                        \
        unsigned short millitm;                                                                    \
        short timezone;                                                                            \
        short dstflag;                                                                             \
    };                                                                                             \
    MSVCCOMPAT_API void _ftime##suffix(struct tag *__now) MSVCCOMPAT_CRT(_ftime##suffix);          \
    MSVCCOMPAT_API errno_t _ftime##suffix##_s(struct tag *__now) MSVCCOMPAT_CRT(_ftime##suffix##_s)

MSVCCOMPAT_BEGIN

MSVCCOMPAT_FTIME_FAMILY(, _timeb, time_t);
MSVCCOMPAT_FTIME_FAMILY(64, __timeb64, __time64_t);

MSVCCOMPAT_END

#endif
