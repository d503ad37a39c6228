/* _atoi64, _strtoi64, _wtoi and their kin: the system's conversions, with Microsoft's checks. */
#include <config.h>

#include "runtime/handler/handler.h"

#include <limits.h>
#include <wchar.h>

enum { DECIMAL = 10, MAX_RADIX = 36 };

static bool readable(const wchar_t *function, const void *text, int radix)
{
    return REQUIRE(function, text, L"the string must not be NULL") &&
           REQUIRE(function, radix >= 0 && radix != 1 && radix <= MAX_RADIX,
                   L"the radix must be 0 or from 2 to 36");
}

/* Some systems set EINVAL when there are no digits, and Windows does not. */
static void forgive_no_digits(int earlier_error)
{
    if (errno == EINVAL)
        errno = earlier_error;
}

/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types. */
#define NUMBER_READER(name, type, unit, convert)                                                   \
    type name(const unit *text, unit **end, int radix)                                             \
    {                                                                                              \
        if (end)                                                                                   \
            *end = (unit *)text;                                                                   \
        if (!readable(L"" #name, text, radix))                                                     \
            return 0;                                                                              \
        const int earlier_error = errno;                                                           \
        const type value = convert(text, end, radix);                                              \
        forgive_no_digits(earlier_error);                                                          \
        return value;                                                                              \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

NUMBER_READER(_strtoi64, long long, char, strtoll)
NUMBER_READER(_wcstoi64, long long, wchar_t, wcstoll)
NUMBER_READER(_strtoui64, unsigned long long, char, strtoull)
NUMBER_READER(_wcstoui64, unsigned long long, wchar_t, wcstoull)

/* The range is that of a signed type with this largest value. */
static long long read_within(const wchar_t *function, const wchar_t *text, long long largest)
{
    const long long value = readable(function, text, DECIMAL) ? _wcstoi64(text, NULL, DECIMAL) : 0;
    if (value <= largest && value >= -largest - 1)
        return value;
    errno = ERANGE;
    return value < 0 ? -largest - 1 : largest;
}

int _wtoi(const wchar_t *text)
{
    return (int)read_within(L"_wtoi", text, INT_MAX);
}

long _wtol(const wchar_t *text)
{
    return (long)read_within(L"_wtol", text, LONG_MAX);
}

long long _wtoll(const wchar_t *text)
{
    return read_within(L"_wtoll", text, LLONG_MAX);
}

long long _wtoi64(const wchar_t *text)
{
    return read_within(L"_wtoi64", text, LLONG_MAX);
}

long long _atoi64(const char *text)
{
    return readable(L"_atoi64", text, DECIMAL) ? _strtoi64(text, NULL, DECIMAL) : 0;
}

double _wtof(const wchar_t *text)
{
    return readable(L"_wtof", text, DECIMAL) ? wcstod(text, NULL) : 0;
}
