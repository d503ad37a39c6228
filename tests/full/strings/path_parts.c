/* Taking paths apart and putting them together. */
#include "generic.h"

/* The parts, with a bar after each. */
static bool splits(const TCHAR *path, const TCHAR *expected)
{
    TCHAR parts[4][_MAX_DIR];
    _tsplitpath(path, parts[0], parts[1], parts[2], parts[3]);
    holding(_T(""));
    for (size_t i = 0; i < 4; i++)
        _tcscat(_tcscat(buffer, parts[i]), _T("|"));
    return _tcscmp(buffer, expected) == 0;
}

TEST(the_extension_starts_at_the_last_dot_of_the_name)
{
    assert_true(splits(_T("c:\\a/b\\name.tar.gz"), _T("c:|\\a/b\\|name.tar|.gz|")));
    assert_true(splits(_T("/a.b/name"), _T("|/a.b/|name||")));
    assert_true(splits(_T("c:.profile"), _T("c:|||.profile|")));
    assert_true(splits(_T("../.."), _T("|../|.|.|")));
    assert_true(splits(_T(""), _T("||||")));
}

TEST(a_part_that_does_not_fit_empties_them_all)
{
    TCHAR folder[4];
    assert_leaves(_tsplitpath_s(_T("/a/bc.d"), NULL, 0, folder, 4, fresh(), 9, NULL, 0), "bc", 9);
    assert_fails(_tsplitpath_s(_T("/a/bc"), NULL, 0, folder, 4, fresh(), 2, NULL, 0), ERANGE,
                 ERANGE, 0);
    assert_true(folder[0] == 0 && buffer[0] == 0 && untouched_from(2));
    assert_invalid(_tsplitpath_s(NULL, NULL, 0, folder, 4, NULL, 0, NULL, 0), EINVAL);
    assert_invalid(_tsplitpath_s(_T("a"), NULL, 3, NULL, 0, NULL, 0, NULL, 0), EINVAL);
    assert_invalid(_tsplitpath_s(_T("a"), NULL, 0, fresh(), 0, NULL, 0, NULL, 0), EINVAL);
    assert_true(untouched_from(0));
}

TEST(the_unchecked_split_writes_only_the_part)
{
    _tsplitpath(_T("a/b.c"), NULL, NULL, NULL, fresh());
    assert_true(left_only(_T(".c")));
}

TEST(punctuation_is_added_where_it_is_missing)
{
    assert_leaves(_tmakepath_s(fresh(), 20, _T("c"), _T("a"), _T("b"), _T("x")), "c:a\\b.x", 20);
    assert_leaves(_tmakepath_s(fresh(), 8, _T("c:"), _T("a/"), _T("b"), _T(".x")), "c:a/b.x", 8);
    assert_leaves(_tmakepath_s(fresh(), 20, NULL, _T("\\a"), _T("b"), _T("")), "\\a\\b", 20);
    assert_leaves(_tmakepath_s(fresh(), 20, _T(""), _T("a"), _T("b"), NULL), "a/b", 20);
    assert_leaves(_tmakepath_s(fresh(), 1, NULL, NULL, NULL, NULL), "", 1);
    assert_empties(_tmakepath_s(fresh(), 3, NULL, NULL, _T("b"), _T("x")), ERANGE, 3);
    assert_invalid(_tmakepath_s(NULL, 3, NULL, NULL, NULL, NULL), EINVAL);
    _tmakepath(fresh(), NULL, _T("/a/"), _T("b"), _T("c"));
    assert_true(left_only(_T("/a/b.c")));
}
