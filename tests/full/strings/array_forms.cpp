/* The C++ forms take the size from an array. */
#include "generic.h"

#include <time.h>

static TCHAR small[4], large[32];

TEST(numbers_and_letters)
{
    assert_true(_itot_s(171, small, 16) == 0 && _tcsupr_s(small) == 0);
    assert_true(_tcscmp(small, _T("AB")) == 0);
    assert_true(_tcslwr_s(small) == 0 && _tcsnset_s(small, '-', 1) == 0);
    assert_true(_tcscmp(small, _T("-b")) == 0 && _tcsset_s(small, '+') == 0);
    assert_invalid(_ui64tot_s(1000, small, 10), EINVAL);
    assert_true(_tcserror_s(small, ENOENT) == 0 && _tcslen(small) == 3);
    assert_true(__tcserror_s(small, _T("long")) == 0 && _tcscmp(small, _T("lon")) == 0);
}

TEST(conversions)
{
    char narrow[3];
    wchar_t wide[4];
    size_t written = 0;
    int point = 0, sign = 0;
    const char *source = "xy";
    assert_true(mbstowcs_s(&written, wide, "abcd", _TRUNCATE) == STRUNCATE && written == 4);
    assert_true(wcstombs_s(&written, narrow, wide, _TRUNCATE) == STRUNCATE && written == 3);
    assert_true(mbsrtowcs_s(&written, wide, &source, 3, nullptr) == 0 && written == 3);
    assert_true(_ecvt_s(narrow, 1.5, 2, &point, &sign) == 0 && strcmp(narrow, "15") == 0);
    assert_invalid(_gcvt_s(narrow, 1.5, 3), EINVAL);
    assert_true(wcstok(wide, L"x") == wide + 1);
}

TEST(paths_variables_and_times)
{
    TCHAR drive[3], extension[3];
    size_t needed = 0;
    const time_t moment = 0;
    assert_int_equal(_tsplitpath_s(_T("c:/a/b.c"), drive, large, small, extension), 0);
    assert_fails(_tmakepath_s(small, drive, large, nullptr, nullptr), ERANGE, ERANGE, 1);
    assert_true(_putenv("SAMPLE=four") == 0 && _tgetenv_s(&needed, small, _T("SAMPLE")) == ERANGE);
    assert_true(_tctime_s(large, &moment) == 0 && _tasctime_s(large, gmtime(&moment)) == 0);
    assert_true(_tstrtime_s(large) == 0 && ::_rotl(1, 1) == 2);
    assert_invalid(_tstrdate_s(small), EINVAL);
}
