/* asctime_s, ctime_s, _strtime_s and _strdate_s, and their wide and unchecked forms. */
#include <config.h>

#include "full/strings/result.h"
#include "full/strings/thread_results.h"

#include <time.h>

enum { CLOCK_SIZE = sizeof "00:00:00" };
enum { FIRST_YEAR = 1900, LAST_YEAR = 9999, CENTURY = 100, WEEKDAYS = 7, MONTHS = 12 };

static const char weekdays[WEEKDAYS][4] = {"Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"};
static const struct {
    char name[4];
    int days;
} months[MONTHS] = {{"Jan", 31}, {"Feb", 29}, {"Mar", 31}, {"Apr", 30}, {"May", 31}, {"Jun", 30},
                    {"Jul", 31}, {"Aug", 31}, {"Sep", 30}, {"Oct", 31}, {"Nov", 30}, {"Dec", 31}};

static bool within(int value, int lowest, int highest)
{
    return value >= lowest && value <= highest;
}

static bool valid_parts(const struct tm *parts)
{
    return parts && within(parts->tm_year, 0, LAST_YEAR - FIRST_YEAR) &&
           within(parts->tm_mon, 0, MONTHS - 1) &&
           within(parts->tm_mday, 1, months[parts->tm_mon].days) &&
           within(parts->tm_wday, 0, WEEKDAYS - 1) && within(parts->tm_hour, 0, 23) &&
           within(parts->tm_min, 0, 59) && within(parts->tm_sec, 0, 60);
}

static bool has_room(struct target target, size_t size)
{
    if (!target_usable(target))
        return false;
    if (target.size < size)
        target_reject(target, L"Buffer is too small");
    return target.size >= size;
}

__attribute__((format(printf, 2, 3))) static errno_t deliver(struct target target,
                                                             const char *format, ...)
{
    char text[STAMP_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    return result_offer(target, narrow_text(text), &(size_t){0});
}

static errno_t stamp_parts(struct target target, const struct tm *parts)
{
    if (!has_room(target, STAMP_SIZE))
        return EINVAL;
    if (!valid_parts(parts))
        return target_reject(target, L"the time must not be NULL or have a part out of range");
    return deliver(target, "%s %s %2d %02d:%02d:%02d %d\n", weekdays[parts->tm_wday],
                   months[parts->tm_mon].name, parts->tm_mday, parts->tm_hour, parts->tm_min,
                   parts->tm_sec, FIRST_YEAR + parts->tm_year);
}

static errno_t stamp_seconds(struct target target, const __time64_t *seconds)
{
    if (!has_room(target, STAMP_SIZE))
        return EINVAL;
    if (!seconds || *seconds < 0)
        return target_reject(target, L"the time must not be NULL or negative");
    target_end(target, 0);
    struct tm parts;
    return _localtime64_s(&parts, seconds) ? EINVAL : stamp_parts(target, &parts);
}

enum reading { TIME_OF_DAY, DATE };

static errno_t read_clock(struct target target, enum reading reading)
{
    if (!has_room(target, CLOCK_SIZE))
        return EINVAL;
    target_end(target, 0);
    struct tm now;
    if (_localtime64_s(&now, &(__time64_t){_time64(NULL)}))
        return EINVAL;
    if (reading == DATE)
        return deliver(target, "%02d/%02d/%02d", now.tm_mon + 1, now.tm_mday,
                       now.tm_year % CENTURY);
    return deliver(target, "%02d:%02d:%02d", now.tm_hour, now.tm_min, now.tm_sec);
}

static void *read_clock_into(const wchar_t *function, void *buffer, enum width width,
                             enum reading reading)
{
    return read_clock((struct target){function, buffer, CLOCK_SIZE, width}, reading) ? NULL
                                                                                     : buffer;
}

wchar_t *_wasctime(const struct tm *parts)
{
    const struct target target = {L"_wasctime", thread_results_get()->wide_stamp, STAMP_SIZE, WIDE};
    return stamp_parts(target, parts) ? NULL : target.units;
}

errno_t asctime_s(char *buffer, size_t size, const struct tm *parts)
{
    return stamp_parts((struct target){L"asctime_s", buffer, size, NARROW}, parts);
}

errno_t _ctime64_s(char *buffer, size_t size, const __time64_t *seconds)
{
    return stamp_seconds((struct target){L"_ctime64_s", buffer, size, NARROW}, seconds);
}

char *_ctime64(const __time64_t *seconds)
{
    const struct target target = {L"_ctime64", thread_results_get()->stamp, STAMP_SIZE, NARROW};
    return stamp_seconds(target, seconds) ? NULL : target.units;
}

errno_t _strtime_s(char *buffer, size_t size)
{
    return read_clock((struct target){L"_strtime_s", buffer, size, NARROW}, TIME_OF_DAY);
}

char *_strtime(char *buffer)
{
    return read_clock_into(L"_strtime", buffer, NARROW, TIME_OF_DAY);
}

errno_t _strdate_s(char *buffer, size_t size)
{
    return read_clock((struct target){L"_strdate_s", buffer, size, NARROW}, DATE);
}

char *_strdate(char *buffer)
{
    return read_clock_into(L"_strdate", buffer, NARROW, DATE);
}

errno_t _wasctime_s(wchar_t *buffer, size_t size, const struct tm *parts)
{
    return stamp_parts((struct target){L"_wasctime_s", buffer, size, WIDE}, parts);
}

errno_t _wctime64_s(wchar_t *buffer, size_t size, const __time64_t *seconds)
{
    return stamp_seconds((struct target){L"_wctime64_s", buffer, size, WIDE}, seconds);
}

wchar_t *_wctime64(const __time64_t *seconds)
{
    const struct target target = {L"_wctime64", thread_results_get()->wide_stamp, STAMP_SIZE, WIDE};
    return stamp_seconds(target, seconds) ? NULL : target.units;
}

errno_t _wstrtime_s(wchar_t *buffer, size_t size)
{
    return read_clock((struct target){L"_wstrtime_s", buffer, size, WIDE}, TIME_OF_DAY);
}

wchar_t *_wstrtime(wchar_t *buffer)
{
    return read_clock_into(L"_wstrtime", buffer, WIDE, TIME_OF_DAY);
}

errno_t _wstrdate_s(wchar_t *buffer, size_t size)
{
    return read_clock((struct target){L"_wstrdate_s", buffer, size, WIDE}, DATE);
}

wchar_t *_wstrdate(wchar_t *buffer)
{
    return read_clock_into(L"_wstrdate", buffer, WIDE, DATE);
}
