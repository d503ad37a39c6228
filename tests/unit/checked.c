/* The checked string functions, in either library. */
#include "checked_cases.h"
#include "unit.h"

enum { UNITS = 8 };

static int call_narrow(const struct checked_case *test, char *target, const char *source)
{
    switch (test->function) {
    case STRCPY:
        return strcpy_s(target, test->size, source);
    case STRNCPY:
        return strncpy_s(target, test->size, source, test->count);
    case STRCAT:
        return strcat_s(target, test->size, source);
    case STRNCAT:
        return strncat_s(target, test->size, source, test->count);
    case MEMCPY:
        return memcpy_s(target, test->size, source, test->count);
    case MEMMOVE:
        return memmove_s(target, test->size, source, test->count);
    case SPRINTF:
        return sprintf_s(target, test->size, source);
    default:
        return _snprintf_s(target, test->size, test->count, source);
    }
}

static int call_wide(const struct checked_case *test, wchar_t *target, const wchar_t *source)
{
    switch (test->function) {
    case STRCPY:
        return wcscpy_s(target, test->size, source);
    case STRNCPY:
        return wcsncpy_s(target, test->size, source, test->count);
    case STRCAT:
        return wcscat_s(target, test->size, source);
    case STRNCAT:
        return wcsncat_s(target, test->size, source, test->count);
    case MEMCPY:
        return wmemcpy_s(target, test->size, source, test->count);
    case MEMMOVE:
        return wmemmove_s(target, test->size, source, test->count);
    case SPRINTF:
        return swprintf_s(target, test->size, source);
    default:
        return _snwprintf_s(target, test->size, test->count, source);
    }
}

static void run_case(size_t index, bool wide)
{
    const struct checked_case *test = &checked_cases[index];
    char narrow_target[UNITS];
    wchar_t wide_target[UNITS];
    wchar_t wide_source[UNITS] = {0};
    for (size_t i = 0; test->before && i < UNITS; i++) {
        narrow_target[i] = (char)(test->before[i] == '0' ? 0 : test->before[i]);
        wide_target[i] = (unsigned char)narrow_target[i];
    }
    for (size_t i = 0; test->source && test->source[i]; i++)
        wide_source[i] = (unsigned char)test->source[i];

    errno = handler_calls = 0;
    const int result =
        wide ? call_wide(test, test->before ? wide_target : NULL, test->source ? wide_source : NULL)
             : call_narrow(test, test->before ? narrow_target : NULL, test->source);
    if (result != test->result || errno != test->error || handler_calls != (test->error != 0))
        fail_msg("case %zu: result %d, errno %d, %d calls", index, result, errno, handler_calls);
    for (size_t i = 0; test->before && i < UNITS; i++) {
        const long unit = wide ? (long)wide_target[i] : narrow_target[i];
        if (test->after[i] != '?' && unit != (test->after[i] == '0' ? 0 : test->after[i]))
            fail_msg("case %zu: unit %zu is %ld", index, i, unit);
    }
}

TEST(narrow_functions_follow_the_table)
{
    for (size_t i = 0; i < _countof(checked_cases); i++)
        run_case(i, false);
}

TEST(wide_functions_follow_the_table)
{
    for (size_t i = 0; i < _countof(checked_cases); i++)
        run_case(i, true);
}

TEST(only_debug_fills_the_unused_part_up_to_the_threshold)
{
    char text[16] = "";
    wchar_t wide[4] = L"";
    strcpy_s(text, 8, "ab");
    assert_true(all_bytes(text + 3, 5, debug_build ? 0xFE : 0) && all_bytes(text + 8, 8, 0));
    swprintf_s(wide, 4, L"%d", 1);
    assert_true(all_bytes(wide + 2, 2 * sizeof *wide, debug_build ? 0xFE : 0));
    assert_int_equal(_CrtSetDebugFillThreshold(0), debug_build ? SIZE_MAX : 0);
    strcat_s(text, 16, "c");
    assert_true(all_bytes(text + 8, 8, 0));
}

TEST(a_counted_source_need_not_be_terminated)
{
    char *source = memcpy(malloc(3), "abc", 3);
    char text[8];
    assert_int_equal(strncpy_s(text, sizeof text, source, 3), 0);
    assert_int_equal(strncat_s(text, sizeof text, source, 3), 0);
    assert_string_equal(text, "abcabc");
    assert_int_equal(strnlen_s(source, 3), 3);
    free(source);
}

TEST(strnlen_s_takes_null)
{
    assert_fails(strnlen_s(NULL, 5), 0, 0, 0);
    assert_int_equal(wcsnlen_s(NULL, 5), 0);
    assert_int_equal(wcsnlen_s(L"abc", 5), 3);
    assert_int_equal(strnlen_s("abc", SIZE_MAX), 3);
}

TEST(memmove_s_copes_with_overlap)
{
    char text[] = "abcdef";
    assert_int_equal(memmove_s(text + 1, 5, text, 5), 0);
    assert_string_equal(text, "aabcde");
}

TEST(strtok_s_splits_and_checks)
{
    char text[] = ",a,,bc";
    wchar_t wide[] = L"x y ";
    char *rest = NULL;
    wchar_t *wide_rest = NULL;
    assert_invalid(strtok_s(NULL, ",", &rest), NULL);
    assert_invalid(strtok_s(text, NULL, &rest), NULL);
    assert_invalid(strtok_s(text, ",", NULL), NULL);
    assert_string_equal(strtok_s(text, ",", &rest), "a");
    assert_true(wcscmp(wcstok_s(wide, L" ", &wide_rest), L"x") == 0);
    assert_string_equal(strtok_s(NULL, ",", &rest), "bc");
    assert_true(wcscmp(wcstok_s(NULL, L" ", &wide_rest), L"y") == 0);
    assert_fails(strtok_s(NULL, ",", &rest), NULL, 0, 0);
    assert_fails(strtok_s(NULL, ",", &rest), NULL, 0, 0);
    assert_null(wcstok_s(NULL, L" ", &wide_rest));
}

TEST(comparisons_ignore_case_by_lowering)
{
    assert_int_equal(_stricmp("Name", "nAME"), 0);
    assert_true(_stricmp("JOHN_HENRY", "JOHNSTON") < 0);
    assert_true(_stricmp("\xE9", "z") > 0 && _stricmp("a", "AB") < 0);
    assert_int_equal(_strnicmp("abX", "ABY", 2), 0);
    assert_true(_wcsicmp(L"b", L"A") > 0 && _wcsnicmp(L"abX", L"ABY", 3) < 0);
    assert_invalid(_stricmp(NULL, "a"), _NLSCMPERROR);
    assert_invalid(_wcsicmp(L"a", NULL), _NLSCMPERROR);
}
