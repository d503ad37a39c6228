/* Microsoft's <sys/utime.h>: setting the times of a file. */
#ifndef MSVCCOMPAT_FULL_SYS_UTIME_H
#define MSVCCOMPAT_FULL_SYS_UTIME_H
#pragma GCC system_header

#include <msvccompat/full.h>
#include <msvccompat/time_types.h>
#include <sys/types.h>
#include <utime.h>

struct __utimbuf64 {
    __time64_t actime;
    __time64_t modtime;
};

/* The program chooses the width of time_t, so this structure never reaches the library. */
struct _utimbuf {
    time_t actime;
    time_t modtime;
};

#define MSVCCOMPAT_UTIME_PAIR(name, file_type)                                                     \
    MSVCCOMPAT_API int name##64(file_type __file, struct __utimbuf64 * __times)                    \
        MSVCCOMPAT_CRT(name##64);                                                                  \
    static __inline__ int name(file_type __file, struct _utimbuf *__times)                         \
    {                                                                                              \
        struct __utimbuf64 __wide;                                                                 \
        if (!__times)                                                                              \
            return name##64(__file, NULL);                                                         \
        __wide.actime = __times->actime;                                                           \
        __wide.modtime = __times->modtime;                                                         \
        return name##64(__file, &__wide);                                                          \
    }

MSVCCOMPAT_BEGIN

MSVCCOMPAT_UTIME_PAIR(_utime, const char *)
MSVCCOMPAT_UTIME_PAIR(_wutime, const wchar_t *)
MSVCCOMPAT_UTIME_PAIR(_futime, int)

MSVCCOMPAT_END

#endif
