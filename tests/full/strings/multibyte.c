/* The checked conversions between UTF-8 and wide text. */
#include "generic.h"

/* Each build converts towards its own width. */
#ifdef _UNICODE
#define convert mbstowcs_s
#define resume mbsrtowcs_s
#define OTHER(text) text
#define INVALID "a\xFF"
typedef char other_unit;
#else
#define convert wcstombs_s
#define resume wcsrtombs_s
#define OTHER(text) L"" text
#define INVALID L"a\xDC00"
typedef wchar_t other_unit;
#endif

static size_t written;

TEST(the_size_includes_the_terminator)
{
    assert_leaves(convert(&written, fresh(), 9, OTHER("a\u20AC"), 9), "a\u20AC", 9);
    assert_int_equal(written, _countof(_T("a\u20AC")));
    assert_true(convert(&written, NULL, 0, OTHER("abc"), 1) == 0 && written == 4);
    assert_leaves(convert(NULL, fresh(), 4, OTHER("abc"), 4), "abc", 4);
}

TEST(the_count_limits_what_is_read_and_stored)
{
    const other_unit unterminated[] = {'a', 'b'};
    assert_leaves(convert(&written, fresh(), 9, unterminated, 2), "ab", 9);
    assert_int_equal(written, 3);
    assert_leaves(convert(&written, fresh(), 9, OTHER("ab"), 0), "", 9);
    assert_empties(convert(&written, fresh(), 3, OTHER("abc"), 3), ERANGE, 3);
    assert_int_equal(written, 0);
}

TEST(truncation_keeps_characters_whole)
{
    assert_leaves(convert(&written, fresh(), 4, OTHER("abc"), _TRUNCATE), "abc", 4);
    assert_fails(convert(&written, fresh(), 3, OTHER("abc"), _TRUNCATE), STRUNCATE, 0, 0);
    assert_true(left(_T("ab"), 3) && written == 3);
    char narrow[4];
    assert_int_equal(wcstombs_s(&written, narrow, 4, L"a\u20AC", _TRUNCATE), STRUNCATE);
    assert_true(strcmp(narrow, "a") == 0 && written == 2);
}

TEST(bad_text_and_bad_arguments_leave_nothing)
{
    assert_fails(convert(&written, fresh(), 9, INVALID, 8), EILSEQ, EILSEQ, 0);
    assert_true(left(_T(""), 9) && written == 0);
    assert_fails(convert(&written, NULL, 0, INVALID, 0), EILSEQ, EILSEQ, 0);
    assert_empties(convert(&written, fresh(), 9, NULL, 1), EINVAL, 9);
    assert_invalid(convert(&written, NULL, 9, OTHER("a"), 1), EINVAL);
    assert_invalid(convert(&written, fresh(), 0, OTHER("a"), 1), EINVAL);
}

TEST(a_conversion_resumes_where_it_stopped)
{
    const other_unit *const text = OTHER("abc"), *rest = text;
    mbstate_t shift = {0};
    assert_true(resume(&written, NULL, 0, &rest, 0, &shift) == 0 && written == 4 && rest == text);
    assert_leaves(resume(&written, fresh(), 9, &rest, 2, &shift), "ab", 9);
    assert_true(rest == text + 2);
    assert_leaves(resume(&written, fresh(), 9, &rest, 2, &shift), "c", 9);
    assert_true(rest == NULL);
    rest = INVALID;
    assert_fails(resume(&written, fresh(), 9, &rest, 8, NULL), EILSEQ, EILSEQ, 0);
    assert_true(written == (size_t)-1);
    assert_invalid(resume(&written, fresh(), 9, NULL, 2, NULL), EINVAL);
}

TEST(one_character_is_not_terminated)
{
    char bytes[] = "....";
    int length = 0;
    assert_true(wctomb_s(&length, bytes, 4, 0x20AC) == 0 && length == 3);
    assert_string_equal(bytes, "\u20AC.");
    assert_invalid(wctomb_s(&length, bytes, 2, 0x20AC), EINVAL);
    assert_invalid(wctomb_s(&length, NULL, 2, 'a'), EINVAL);
    assert_invalid(wctomb_s(&length, bytes, (size_t)INT_MAX + 1, 'a'), EINVAL);
    assert_int_equal(length, 3);
    assert_true(wctomb_s(&length, bytes, 4, 0xDC00) == EILSEQ && length == -1);
    assert_true(wctomb_s(&length, NULL, 0, 'a') == 0 && length == 0);
    assert_true(wcrtomb_s(&written, bytes, 1, 0, NULL) == 0 && written == 1 && bytes[0] == 0);
    assert_true(wcrtomb_s(&written, bytes, 4, 0xDC00, NULL) == EILSEQ && written == (size_t)-1);
}
