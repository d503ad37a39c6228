/* Changing and comparing strings, and the texts of errors. */
#include "generic.h"

#include <locale.h>

TEST(strings_change_in_place)
{
    assert_gives(_tcslwr(holding(_T("A1b["))), "a1b[");
    assert_gives(_tcsupr(holding(_T("A1b{"))), "A1B{");
    assert_gives(_tcsrev(holding(_T("abc"))), "cba");
    assert_gives(_tcsrev(holding(_T(""))), "");
    assert_gives(_tcsset(holding(_T("abc")), '*'), "***");
    assert_gives(_tcsnset(holding(_T("abc")), '*', 2), "**c");
    assert_gives(_tcsnset(holding(_T("abc")), '*', 9), "***");
    assert_invalid(_tcslwr(NULL), NULL);
}

TEST(checked_changes_need_a_terminator_within_the_size)
{
    assert_leaves(_tcslwr_s(holding(_T("AB")), 3), "ab", 3);
    assert_leaves(_tcsupr_s(holding(_T("ab")), 9), "AB", 9);
    assert_leaves(_tcsset_s(holding(_T("ab")), 9, '-'), "--", 9);
    assert_leaves(_tcsnset_s(holding(_T("abc")), 9, '-', 1), "-bc", 9);
    assert_leaves(_tcsnset_s(holding(_T("abc")), 9, '-', _TRUNCATE), "---", 9);
    assert_empties(_tcslwr_s(fresh(), 4), EINVAL, 4);
    assert_empties(_tcsset_s(fresh(), 4, '-'), EINVAL, 4);
    assert_empties(_tcsnset_s(fresh(), 4, '-', 2), EINVAL, 4);
    assert_invalid(_tcsupr_s(NULL, 4), EINVAL);
    assert_invalid(_tcsupr_s(fresh(), 0), EINVAL);
    assert_fails(_tcsnset_s(NULL, 0, '-', 0), 0, 0, 0);
}

TEST(comparisons_ignore_case_where_they_say_so)
{
    assert_true(_tcsicoll(_T("aB"), _T("Ab")) == 0 && _tcsicoll(_T("a"), _T("B")) < 0);
    assert_true(_tcsncoll(_T("abX"), _T("abY"), 2) == 0 && _tcsncoll(_T("a"), _T("A"), 9) > 0);
    assert_true(_tcsnicoll(_T("aBx"), _T("Aby"), 2) == 0);
    assert_true(_memicmp("a\0b", "A\0B", 3) == 0 && _memicmp("a\0b", "A\0C", 3) < 0);
    assert_invalid(_tcsicoll(NULL, _T("")), _NLSCMPERROR);
    assert_invalid(_memicmp("", NULL, 1), _NLSCMPERROR);
}

TEST(tokens_need_no_context)
{
    assert_true(_tcstok(holding(_T(",a,,b")), _T(",")) == buffer + 1);
    assert_true(_tcstok(NULL, _T(",")) == buffer + 4);
    assert_true(_tcstok(NULL, _T(",")) == NULL && _tcstok(NULL, _T(",")) == NULL);
}

TEST(generic_text_steps_by_units)
{
    const TCHAR *text = _T("aab");
    assert_true(_tcsinc(text) == text + 1 && _tcsninc(text, 2) == text + 2);
    assert_true(_tcsdec(text, text + 1) == text && _tcsdec(text, text) == NULL);
    assert_true(_tcsspnp(text, _T("a")) == text + 2 && _tcsspnp(text, _T("ab")) == NULL);
    assert_true(_tcsnextc(text) == 'a' && _tccmp(text, text + 2) < 0 && _tcsnccnt(text, 9) == 3);
}

TEST(an_error_text_is_cut_to_fit)
{
    assert_leaves(_tcserror_s(fresh(), 40, ENOENT), "No such file or directory", 40);
    assert_leaves(_tcserror_s(fresh(), 3, ENOENT), "No", 3);
    assert_true(_tcserror_s(fresh(), 40, -7) == 0 && buffer[0] != 0);
    assert_true(_tcscmp(_tcserror(EACCES), _T("Permission denied")) == 0);
    assert_invalid(_tcserror_s(NULL, 3, 0), EINVAL);
    assert_invalid(_tcserror_s(fresh(), 0, 0), EINVAL);
}

TEST(the_text_of_errno_follows_a_prefix)
{
    int error = 0;
    assert_true(_set_errno(EACCES) == 0 && _get_errno(&error) == 0 && error == EACCES);
    assert_leaves(__tcserror_s(fresh(), 40, _T("%s")), "%s: Permission denied", 40);
    assert_leaves(__tcserror_s(fresh(), 40, NULL), "Permission denied", 40);
    assert_true(_tcscmp(__tcserror(_T("x")), _T("x: Permission denied\n")) == 0);
    assert_invalid(_get_errno(NULL), EINVAL);
}

TEST(a_locale_has_a_generic_name)
{
    assert_true(_tcscmp(_tsetlocale(LC_ALL, _T("C")), _T("C")) == 0);
    assert_true(_tcscmp(_tsetlocale(LC_NUMERIC, NULL), _T("C")) == 0);
}
