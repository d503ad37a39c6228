/* Times as seconds and as parts, within the range of dates that Windows has. */
#include <config.h>

#include "full/strings/thread_results.h"
#include "runtime/handler/handler.h"

#include <time.h>

/* The last seconds of December 31, 3000 and of January 18, 3001. */
#define LAST_UNIVERSAL INT64_C(32535215999)
#define LAST_LOCAL INT64_C(32536771199)

enum zone { UNIVERSAL, LOCAL };

static bool in_range(__time64_t seconds, enum zone zone)
{
    return seconds >= 0 && seconds <= (zone == LOCAL ? LAST_LOCAL : LAST_UNIVERSAL) &&
           (time_t)seconds == seconds;
}

static errno_t to_parts(const wchar_t *function, struct tm *parts, const __time64_t *seconds,
                        enum zone zone)
{
    static const struct tm no_time = {.tm_sec = -1,
                                      .tm_min = -1,
                                      .tm_hour = -1,
                                      .tm_mday = -1,
                                      .tm_mon = -1,
                                      .tm_year = -1,
                                      .tm_wday = -1,
                                      .tm_yday = -1,
                                      .tm_isdst = -1};
    if (!REQUIRE(function, parts, L"the place for the result must not be NULL"))
        return EINVAL;
    *parts = no_time;
    if (!REQUIRE(function, seconds, L"the time must not be NULL"))
        return EINVAL;
    if (!in_range(*seconds, zone))
        return errno = EINVAL;
    const time_t system_seconds = (time_t)*seconds;
    const int earlier_error = errno;
    /* localtime_r need not notice that TZ has changed. */
    if (zone == LOCAL)
        tzset();
    const bool converted = (zone == LOCAL ? localtime_r : gmtime_r)(&system_seconds, parts);
    errno = converted ? earlier_error : EINVAL;
    return converted ? 0 : EINVAL;
}

static struct tm *to_shared_parts(const wchar_t *function, const __time64_t *seconds,
                                  enum zone zone)
{
    struct tm *parts = &thread_results_get()->parts;
    return to_parts(function, parts, seconds, zone) ? NULL : parts;
}

static __time64_t to_seconds(const wchar_t *function, struct tm *parts, enum zone zone)
{
    if (!REQUIRE(function, parts, L"the time must not be NULL"))
        return -1;
    struct tm normalised = *parts;
    const __time64_t seconds = zone == LOCAL ? mktime(&normalised) : timegm(&normalised);
    if (!in_range(seconds, zone)) {
        errno = EINVAL;
        return -1;
    }
    *parts = normalised;
    return seconds;
}

errno_t _localtime64_s(struct tm *parts, const __time64_t *seconds)
{
    return to_parts(L"_localtime64_s", parts, seconds, LOCAL);
}

errno_t _gmtime64_s(struct tm *parts, const __time64_t *seconds)
{
    return to_parts(L"_gmtime64_s", parts, seconds, UNIVERSAL);
}

struct tm *_localtime64(const __time64_t *seconds)
{
    return to_shared_parts(L"_localtime64", seconds, LOCAL);
}

struct tm *_gmtime64(const __time64_t *seconds)
{
    return to_shared_parts(L"_gmtime64", seconds, UNIVERSAL);
}

__time64_t _mktime64(struct tm *parts)
{
    return to_seconds(L"_mktime64", parts, LOCAL);
}

__time64_t _mkgmtime64(struct tm *parts)
{
    return to_seconds(L"_mkgmtime64", parts, UNIVERSAL);
}

__time64_t _time64(__time64_t *seconds)
{
    const __time64_t now = time(NULL);
    if (seconds)
        *seconds = now;
    return now;
}

double _difftime64(__time64_t end, __time64_t start)
{
    if (end >= 0 && start >= 0)
        return (double)(end - start);
    errno = EINVAL;
    return 0;
}
