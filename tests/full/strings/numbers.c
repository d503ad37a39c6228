/* Numbers to text and back. */
#include "generic.h"

#include <math.h>

TEST(integers_have_a_sign_only_in_decimal)
{
    assert_gives(_itot(0, fresh(), 2), "0");
    assert_gives(_itot(INT_MIN, fresh(), 10), "-2147483648");
    assert_gives(_itot(-1, fresh(), 16), "ffffffff");
    assert_gives(_itot(1295, fresh(), 36), "zz");
    assert_gives(_ultot(4294967295UL, fresh(), 10), "4294967295");
    assert_gives(_i64tot(_I64_MIN, fresh(), 10), "-9223372036854775808");
    assert_gives(_i64tot(-2, fresh(), 16), "fffffffffffffffe");
    assert_gives(_ui64tot(_UI64_MAX, fresh(), 10), "18446744073709551615");
}

TEST(a_long_that_windows_could_hold_needs_no_more_room_than_there)
{
    assert_gives(_ltot(-2, fresh(), 16), "fffffffe");
    assert_gives(_ltot(-2, fresh(), 10), "-2");
    assert_int_equal(_ltot_s(LONG_MIN, fresh(), _MAX_LTOSTR_BASE2_COUNT, 2), 0);
    assert_int_equal(_tcslen(buffer), sizeof(long) * CHAR_BIT);
}

TEST(checked_integers_keep_within_the_buffer)
{
    assert_leaves(_itot_s(-42, fresh(), 4, 10), "-42", 4);
    assert_leaves(_ultot_s(8, fresh(), 20, 8), "10", 20);
    assert_leaves(_i64tot_s(-5, fresh(), 20, 10), "-5", 20);
    assert_leaves(_ui64tot_s(5, fresh(), 20, 2), "101", 20);
    assert_empties(_itot_s(-42, fresh(), 3, 10), EINVAL, 3);
    assert_empties(_itot_s(1, fresh(), 9, 1), EINVAL, 9);
    assert_empties(_itot_s(1, fresh(), 9, 37), EINVAL, 9);
    assert_invalid(_itot_s(1, NULL, 9, 10), EINVAL);
    assert_invalid(_itot_s(1, fresh(), 0, 10), EINVAL);
    assert_true(untouched_from(0));
}

TEST(reading_stops_at_the_limits_of_the_type)
{
    assert_fails(_ttoi64(_T(" -9000000000x")), -9000000000LL, 0, 0);
    assert_fails(_ttoi64(_T("x")), 0, 0, 0);
    assert_fails(_ttoi64(_T("9223372036854775808")), _I64_MAX, ERANGE, 0);
    assert_fails(_wtoi(L"2147483648"), INT_MAX, ERANGE, 0);
    assert_fails(_wtoi(L"-2147483649"), INT_MIN, ERANGE, 0);
    assert_fails(_wtoi(L"-2147483648"), INT_MIN, 0, 0);
    assert_true(_wtol(L"+12") == 12 && _wtoll(L"-7") == -7 && _wtof(L" 2.5e1z") == 25);
    assert_invalid(_ttoi64(NULL), 0);
    assert_invalid(_wtoi(NULL), 0);
    assert_invalid(_wtof(NULL), 0);
}

TEST(reading_in_a_radix_says_where_it_stopped)
{
    TCHAR *end = NULL;
    assert_true(_tcstoi64(holding(_T("-0x10g")), &end, 0) == -16 && end == buffer + 5);
    assert_true(_tcstoui64(_T("-1"), NULL, 10) == _UI64_MAX);
    assert_invalid(_tcstoi64(buffer, &end, 37), 0);
    assert_true(end == buffer);
    assert_invalid(_tcstoui64(NULL, NULL, 10), 0);
}

TEST(general_form_uses_an_exponent_where_digits_would_be_lost)
{
    char text[_CVTBUFSIZE];
    assert_string_equal(_gcvt(-12.5, 8, text), "-12.5");
    assert_string_equal(_gcvt(0.125, 2, text), "0.13");
    assert_string_equal(_gcvt(0.0625, 3, text), "6.25e-002");
    assert_string_equal(_gcvt(999, 3, text), "999");
    assert_string_equal(_gcvt(999.9, 3, text), "1.e+003");
    assert_string_equal(_gcvt(30, 5, text), "30.");
    assert_invalid(_gcvt(1, 3, NULL), NULL);
    assert_invalid(_gcvt_s(text, 5, 1.5, 5), EINVAL);
    assert_fails(_gcvt_s(text, 5, -1.234, 4), ERANGE, ERANGE, 1);
    assert_true(_gcvt_s(text, 7, -1.234, 4) == 0 && strcmp(text, "-1.234") == 0);
}

static bool digits_are(char *(*convert)(double, int, int *, int *), double value, int count,
                       const char *digits, int expected_point)
{
    int point = 0, sign = 0;
    return strcmp(convert(value, count, &point, &sign), digits) == 0 && point == expected_point &&
           (sign != 0) == (value < 0);
}

TEST(bare_digits_are_rounded_and_padded)
{
    assert_true(digits_are(_ecvt, -2.5, 1, "3", 1));
    assert_true(digits_are(_ecvt, 99.99, 3, "100", 3));
    assert_true(digits_are(_ecvt, 0.03125, 6, "312500", -1));
    assert_true(digits_are(_ecvt, 0, 3, "000", 0));
    assert_true(digits_are(_fcvt, 99.99, 1, "1000", 3));
    assert_true(digits_are(_fcvt, 0.03125, 3, "31", -1));
    assert_true(digits_are(_fcvt, 0.0625, 1, "1", 0));
    assert_true(digits_are(_fcvt, 0.0001, 1, "", -3));

    char text[8];
    int point = 0, sign = 0;
    assert_true(_fcvt_s(text, 8, 12.5, 2, &point, &sign) == 0 && strcmp(text, "1250") == 0);
    assert_fails(_fcvt_s(text, 8, 1e300, INT_MAX, &point, &sign), ERANGE, ERANGE, 1);
    assert_invalid(_ecvt_s(text, 8, 1, 2, NULL, &sign), EINVAL);
    assert_int_equal(strlen(_ecvt(1, 5000, &point, &sign)), _CVTBUFSIZE - 1);
}
