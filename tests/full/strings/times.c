/* Times as parts and as text. */
#include "generic.h"

#include <time.h>

/* Friday, 2 January 1970, 03:04:05 in UTC. */
static const time_t moment = 97445;
static struct tm parts;

static void move_to(const char *zone)
{
    assert_int_equal(_putenv_s("TZ", zone), 0);
    _tzset();
}

TEST(parts_come_first_and_follow_the_zone)
{
    move_to("EST5");
    assert_true(localtime_s(&parts, &moment) == 0 && parts.tm_hour == 22 && parts.tm_mday == 1);
    assert_true(_mktime64(&parts) == moment);
    assert_true(gmtime_s(&parts, &moment) == 0 && parts.tm_hour == 3 && parts.tm_wday == 5);
    assert_true(_mkgmtime(&parts) == moment);
    const __time64_t wide = moment;
    assert_true(_localtime64(&wide)->tm_hour == 22 && _gmtime64(&wide)->tm_hour == 3);
    assert_true(_difftime64(wide, 5) == 97440);
}

TEST(a_date_out_of_range_fails_without_the_handler)
{
    const __time64_t early = -1, last = 32535215999, late = last + 1, huge = _I64_MAX;
    assert_fails(_gmtime64_s(&parts, &early), EINVAL, EINVAL, 0);
    assert_true(parts.tm_year == -1 && parts.tm_isdst == -1);
    assert_fails(_gmtime64_s(&parts, &late), EINVAL, EINVAL, 0);
    assert_fails(_localtime64_s(&parts, &huge), EINVAL, EINVAL, 0);
    assert_fails(_tctime64_s(fresh(), 26, &huge), EINVAL, EINVAL, 0);
    assert_true(left(_T(""), 26));
    if (sizeof(time_t) == sizeof last)
        assert_true(_gmtime64_s(&parts, &last) == 0 && parts.tm_year == 1100);
    assert_true(_mkgmtime64(&(struct tm){.tm_year = 60, .tm_mday = 1}) == -1);
    assert_invalid(localtime_s(NULL, &moment), EINVAL);
    assert_invalid(gmtime_s(&parts, NULL), EINVAL);
    assert_invalid(_mkgmtime(NULL), -1);
}

TEST(a_stamp_takes_26_units)
{
    move_to("UTC0");
    assert_leaves(_tctime_s(fresh(), 26, &moment), "Fri Jan  2 03:04:05 1970\n", 26);
    assert_true(_tcscmp(_tctime64(&(__time64_t){moment}), buffer) == 0);
    assert_empties(_tctime_s(fresh(), 25, &moment), EINVAL, 25);
    assert_empties(_tctime_s(fresh(), 26, NULL), EINVAL, 26);
    assert_empties(_tctime_s(fresh(), 26, &(time_t){-1}), EINVAL, 26);
    assert_invalid(_tctime_s(NULL, 26, &moment), EINVAL);

    assert_int_equal(gmtime_s(&parts, &moment), 0);
    assert_leaves(_tasctime_s(fresh(), 40, &parts), "Fri Jan  2 03:04:05 1970\n", 40);
    assert_true(_tcscmp(_tasctime(&parts), buffer) == 0 && _tcscmp(_tctime(&moment), buffer) == 0);
    assert_empties(_tasctime_s(fresh(), 26, NULL), EINVAL, 26);
}

TEST(a_stamp_refuses_each_part_out_of_range)
{
    int *const fields[] = {&parts.tm_sec, &parts.tm_min,  &parts.tm_hour, &parts.tm_mday,
                           &parts.tm_mon, &parts.tm_year, &parts.tm_wday};
    for (size_t i = 0; i < 2 * _countof(fields); i++) {
        assert_int_equal(gmtime_s(&parts, &moment), 0);
        *fields[i / 2] = i % 2 ? -1 : INT_MAX;
        assert_empties(_tasctime_s(fresh(), 26, &parts), EINVAL, 26);
    }
}

/* Whether the buffer has what strftime makes of a moment from the given one until now. */
static bool shows(const TCHAR *format, time_t since)
{
    TCHAR expected[9];
    for (const time_t now = time(NULL); since <= now; since++)
        if (_tcsftime(expected, 9, format, localtime(&since)) && left_only(expected))
            return true;
    return false;
}

TEST(the_clock_takes_9_units)
{
    const time_t start = (time_t)_time64(NULL);
    assert_true(_tstrtime_s(fresh(), 9) == 0 && shows(_T("%H:%M:%S"), start));
    assert_true(_tstrdate_s(fresh(), 9) == 0 && shows(_T("%m/%d/%y"), start));
    assert_true(_tstrtime(fresh()) == buffer && shows(_T("%H:%M:%S"), start));
    assert_true(_tstrdate(fresh()) == buffer && shows(_T("%m/%d/%y"), start));
    assert_empties(_tstrtime_s(fresh(), 8), EINVAL, 8);
    assert_invalid(_tstrdate_s(NULL, 9), EINVAL);
    assert_invalid(_tstrdate(NULL), NULL);
}

TEST(the_zone_can_be_asked_for)
{
    move_to("EST5EDT");
    long west = 0;
    int summer = 0;
    size_t needed = 0;
    char name[4];
    assert_true(_get_timezone(&west) == 0 && west == 18000 && _timezone == west);
    assert_true(_get_daylight(&summer) == 0 && summer == 1);
    assert_true(_get_tzname(&needed, name, 4, 1) == 0 && needed == 4 && strcmp(name, "EDT") == 0);
    assert_int_equal(_get_tzname(&needed, name, 3, 0), ERANGE);
    assert_invalid(_get_tzname(&needed, name, 4, 2), EINVAL);
    assert_invalid(_get_timezone(NULL), EINVAL);
}

TEST(the_32_bit_forms_end_in_2038)
{
    move_to("UTC0");
    __time32_t now = 0;
    const __time32_t narrow = (__time32_t)moment;
    assert_true(_localtime32_s(&parts, &narrow) == 0 && _mktime32(&parts) == narrow);
    assert_string_equal(_ctime32(&narrow), "Fri Jan  2 03:04:05 1970\n");
    parts = *_gmtime32(&narrow);
    parts.tm_year = 139;
    assert_int_equal(_mkgmtime32(&parts), -1);
    const __time32_t returned = _time32(&now);
    assert_true(returned == now && now != 0);
    assert_invalid(_gmtime32_s(&parts, NULL), EINVAL);
}
