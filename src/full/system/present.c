/* _ftime and _ftime_s. */
#include <config.h>

#include "runtime/handler/handler.h"

#include <string.h>
#include <sys/timeb.h>
#include <time.h>

enum { NANOSECONDS_PER_MILLISECOND = 1000000, QUARTER_YEAR = 91 * 24 * 60 * 60 };

/* The zone's offset leaves daylight saving out, so it is taken from a season without it. */
static struct __timeb64 read_clock(void)
{
    struct timespec now;
    struct tm local = {0};
    clock_gettime(CLOCK_REALTIME, &now);
    tzset();
    localtime_r(&now.tv_sec, &local);
    const bool saving = local.tm_isdst > 0;
    for (time_t quarters = 1; quarters < 4 && local.tm_isdst > 0; quarters++)
        localtime_r(&(time_t){now.tv_sec - quarters * QUARTER_YEAR}, &local);
    return (struct __timeb64){.__seconds = now.tv_sec,
                              .millitm =
                                  (unsigned short)(now.tv_nsec / NANOSECONDS_PER_MILLISECOND),
                              .timezone = (short)(-local.tm_gmtoff / 60),
                              .dstflag = saving};
}

_Static_assert(sizeof(struct _timeb) == sizeof(struct __timeb64), "the two have one layout");

static errno_t store_present(const wchar_t *function, void *place)
{
    if (!REQUIRE(function, place, L"the place for the time must not be NULL"))
        return EINVAL;
    const struct __timeb64 now = read_clock();
    memcpy(place, &now, sizeof now);
    return 0;
}

void _ftime(struct _timeb *now)
{
    store_present(L"_ftime", now);
}

void _ftime64(struct __timeb64 *now)
{
    store_present(L"_ftime64", now);
}

errno_t _ftime_s(struct _timeb *now)
{
    return store_present(L"_ftime_s", now);
}

errno_t _ftime64_s(struct __timeb64 *now)
{
    return store_present(L"_ftime64_s", now);
}
