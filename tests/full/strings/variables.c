/* Environment variables. */
#include "generic.h"

static size_t needed;

TEST(a_small_buffer_is_told_the_size_without_the_handler)
{
    assert_int_equal(_tputenv_s(_T("SAMPLE"), _T("abc")), 0);
    assert_leaves(_tgetenv_s(&needed, fresh(), 9, _T("SAMPLE")), "abc", 9);
    assert_int_equal(needed, 4);
    assert_fails(_tgetenv_s(&needed, fresh(), 3, _T("SAMPLE")), ERANGE, 0, 0);
    assert_true(left(_T(""), 3) && needed == 4);
    assert_true(_tgetenv_s(&needed, NULL, 0, _T("SAMPLE")) == 0 && needed == 4);
    assert_leaves(_tgetenv_s(&needed, fresh(), 9, _T("ABSENT")), "", 9);
    assert_int_equal(needed, 0);
}

TEST(an_assignment_is_copied_and_an_empty_one_removes)
{
    assert_int_equal(_tputenv(holding(_T("SAMPLE=a=b"))), 0);
    fresh();
    assert_string_equal(getenv("SAMPLE"), "a=b");
    assert_true(_tputenv(_T("SAMPLE=")) == 0 && !getenv("SAMPLE"));
    assert_true(_tputenv(_T("SAMPLE=1")) == 0 && _tputenv_s(_T("SAMPLE"), _T("")) == 0);
    assert_true(_tgetenv(_T("SAMPLE")) == NULL);
}

TEST(bad_names_are_refused)
{
    assert_invalid(_tgetenv_s(NULL, fresh(), 9, _T("A")), EINVAL);
    assert_invalid(_tgetenv_s(&needed, NULL, 9, _T("A")), EINVAL);
    assert_invalid(_tgetenv_s(&needed, fresh(), 9, NULL), EINVAL);
    assert_invalid(_tputenv_s(NULL, _T("1")), EINVAL);
    assert_invalid(_tputenv_s(_T("A"), NULL), EINVAL);
    assert_invalid(_tputenv(NULL), -1);
    assert_invalid(_wgetenv(NULL), NULL);
    assert_fails(_tputenv(_T("A")), -1, EINVAL, 0);
    assert_fails(_tputenv_s(_T(""), _T("1")), EINVAL, EINVAL, 0);
}

TEST(wide_values_are_kept_once_and_are_not_the_programs)
{
    const size_t before = live_blocks(_NORMAL_BLOCK);
    assert_true(_wputenv(L"ONE=\u20AC") == 0 && _putenv("TWO=2") == 0);
    const wchar_t *one = _wgetenv(L"ONE"), *two = _wgetenv(L"TWO");
    assert_true(wcscmp(one, L"\u20AC") == 0 && wcscmp(two, L"2") == 0);
    assert_true(_wgetenv(L"ONE") == one);
    assert_int_equal(live_blocks(_NORMAL_BLOCK), before);
}

TEST(a_file_is_found_in_a_listed_folder)
{
    assert_int_equal(_putenv("PLACES=/absent;/absent::/dev"), 0);
    assert_leaves(_tsearchenv_s(_T("null"), _T("PLACES"), fresh(), 20), "/dev/null", 20);
    assert_empties(_tsearchenv_s(_T("null"), _T("PLACES"), fresh(), 9), ERANGE, 9);
    assert_fails(_tsearchenv_s(_T("absent"), _T("PLACES"), fresh(), 9), ENOENT, ENOENT, 0);
    assert_invalid(_tsearchenv_s(NULL, _T("PLACES"), fresh(), 9), EINVAL);
    _tsearchenv(_T("/dev/null"), _T("ABSENT"), fresh());
    assert_true(left_only(_T("/dev/null")));
}
