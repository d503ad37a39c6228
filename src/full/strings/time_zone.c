/* The local time zone. */
#include <config.h>

#include "full/strings/result.h"

#include <time.h>

/* Reads the zone, if there is somewhere to put the answer. */
static bool consult_zone(const wchar_t *function, const void *answer)
{
    if (!REQUIRE(function, answer, L"the place for the answer must not be NULL"))
        return false;
    tzset();
    return true;
}

void _tzset(void)
{
    tzset();
}

errno_t _get_timezone(long *seconds)
{
    if (!consult_zone(L"_get_timezone", seconds))
        return EINVAL;
    *seconds = _timezone;
    return 0;
}

errno_t _get_daylight(int *hours)
{
    if (!consult_zone(L"_get_daylight", hours))
        return EINVAL;
    *hours = _daylight;
    return 0;
}

errno_t _get_tzname(size_t *needed, char *buffer, size_t size, int index)
{
    const struct target target = {L"_get_tzname", buffer, size, NARROW};
    if (!result_optional(target) || !consult_zone(target.function, needed) ||
        !REQUIRE(target.function, index == 0 || index == 1, L"the index must be 0 or 1"))
        return EINVAL;
    return result_offer(target, narrow_text(_tzname[index]), needed);
}
