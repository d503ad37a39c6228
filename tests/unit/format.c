/* Microsoft's formats: fixed cases, and random directives against the C library's snprintf. */
#include <float.h>
#include <limits.h>
#include <math.h>

#include "unit.h"

enum { ROOM = 8192 };
static char text[ROOM];
static wchar_t wide[ROOM];

#define assert_prints(expected, ...)                                                               \
    do {                                                                                           \
        assert_int_equal(sprintf_s(text, ROOM, __VA_ARGS__), strlen(expected));                    \
        assert_string_equal(text, expected);                                                       \
    } while (0)

#define assert_prints_wide(expected, ...)                                                          \
    do {                                                                                           \
        assert_int_equal(swprintf_s(wide, ROOM, __VA_ARGS__), wcslen(expected));                   \
        assert_true(wcscmp(wide, expected) == 0);                                                  \
    } while (0)

TEST(microsofts_size_prefixes_are_understood)
{
    assert_prints("7 -5000000000 ffffffff -1", "%Iu %I64d %I32x %Id", (size_t)7, -5000000000LL, -1,
                  (ptrdiff_t)-1);
    assert_prints(sizeof(void *) == 8 ? "0000000000000ABC" : "00000ABC", "%p", (void *)0xABC);
    assert_prints("0x1.8000000000000p+0", "%a", 1.5);
}

TEST(a_prefix_that_means_nothing_is_ignored)
{
    char pointer[32];
    assert_prints("1.5 2.5 3.5 4.5 5.5", "%.1llf %.1hf %.1I64f %.1wf %zg", 1.5, 2.5, 3.5, 4.5, 5.5);
    assert_prints("a b c d e f g", "%Ts %Ls %lls %hhs %LS %TS %Lc", "a", "b", "c", "d", L"e", "f",
                  'g');
    assert_prints_wide(L"a b c d", L"%Ts %Ls %llS %Tc", L"a", L"b", "c", L'd');
    assert_prints("-1 2 3", "%Ld %wu %Tx", -1, 2, 3);
    sprintf_s(pointer, sizeof pointer, "%p", text);
    assert_prints(pointer, "%lp", text);
    assert_prints(pointer, "%I64p", text);
}

TEST(s_has_the_formats_width_and_S_the_other)
{
    assert_prints("a b c d e f g", "%s %S %hs %ws %ls %c %C", "a", L"b", "c", L"d", L"e", 'f',
                  L'g');
    assert_prints_wide(L"a b c d e f g", L"%s %S %hs %ws %hS %c %C", L"a", "b", "c", L"d", "e",
                       L'f', 'g');
    assert_prints("(null) (null)", "%s %ls", NULL, NULL);
}

TEST(conversion_is_utf8_in_any_locale)
{
    static const wchar_t pair[] = {0xD83D, 0xDE00, 0};
    static const wchar_t lone[] = {'a', 0xD800, 0};
    assert_prints("\xC3\xA9\xE4\xB8\x96\xF0\x9F\x98\x80", "%ls%ls", L"\u00E9\u4E16", pair);
    assert_prints_wide(L"  \u00E9|", L"%3hs|", "\xC3\xA9");
    assert_fails(sprintf_s(text, ROOM, "%ls", lone), -1, EILSEQ, 0);
    assert_string_equal(text, "");
    assert_fails(swprintf_s(wide, ROOM, L"%hs", "\xC0\x80"), -1, EILSEQ, 0);
}

TEST(a_bad_directive_is_invalid)
{
    static const char *const bad[] = {"%n", "%hhn", "%", "%5", "%q", "%1$d", "%Z", "%9999999999d"};
    int count = 7;
    for (size_t i = 0; i < _countof(bad); i++)
        assert_invalid(sprintf_s(text, ROOM, bad[i], &count), -1);
    assert_int_equal(count, 7);
}

TEST(huge_widths_cost_no_memory)
{
    assert_int_equal(_scprintf("%*d", INT_MAX, 1), INT_MAX);
    assert_int_equal(_scwprintf(L"%.*f", 1000000000, 1.0), 1000000002);
    assert_fails(_scprintf("%*d%*d", INT_MAX, 1, INT_MIN, 1), -1, EOVERFLOW, 0);
    assert_int_equal(_snprintf_s(text, 4, _TRUNCATE, "%.*d", INT_MAX, 1), -1);
    assert_string_equal(text, "000");
}

TEST(a_buffer_may_be_its_own_first_argument)
{
    strcpy(text, "ab");
    assert_prints("ab!", "%s!", text);
}

/* The directive is in the part of the syntax that Microsoft and ISO C share. */
static void compare(const char *format, ...)
{
    static char expected[ROOM];
    wchar_t wide_format[32];
    va_list arguments[3];
    va_start(arguments[0], format);
    va_copy(arguments[1], arguments[0]);
    va_copy(arguments[2], arguments[0]);
    swprintf(wide_format, _countof(wide_format), L"%s", format);
    const int length = vsnprintf(expected, ROOM, format, arguments[0]);
    const bool same = vsprintf_s(text, ROOM, format, arguments[1]) == length &&
                      vswprintf_s(wide, ROOM, wide_format, arguments[2]) == length &&
                      strcmp(text, expected) == 0;
    for (size_t i = 0; i < _countof(arguments); i++)
        va_end(arguments[i]);
    if (!same)
        fail_msg("%s gave \"%s\", not \"%s\"", format, text, expected);
    for (int i = 0; i <= length; i++)
        assert_int_equal(wide[i], expected[i]);
}

static const char *make_format(uint64_t *random, const char *flags, const char *size,
                               const char *conversions)
{
    static char format[32];
    char *end = stpcpy(format, "<%");
    for (; *flags; flags++)
        if (random_below(random, 3) == 0)
            *end++ = *flags;
    sprintf(end, "*.*%s%c>", size, conversions[random_below(random, strlen(conversions))]);
    return format;
}

TEST(random_directives_agree_with_the_c_library)
{
    static const double reals[] = {0, -0.0, 1, -2.5, 1e-5, 123456.789, 1e300, DBL_MIN, INFINITY};
    _CrtSetDebugFillThreshold(0);
    uint64_t random = 1;
    for (int i = 0; i < 5000; i++) {
        const int field = (int)random_below(&random, 120) - 60;
        const int precision = (int)random_below(&random, 70) - 20;
        const uint64_t bits = random >> random_below(&random, 64);
        const double real = reals[random_below(&random, _countof(reals))];
        compare(make_format(&random, "-+ 0", "", "di"), field, precision, (int)bits);
        compare(make_format(&random, "-+ 0", "hh", "diu"), field, precision, (int)bits);
        compare(make_format(&random, "-#0", "h", "oxX"), field, precision, (int)bits);
        compare(make_format(&random, "-#0", "l", "oxX"), field, precision, (long)bits);
        compare(make_format(&random, "-+0", "ll", "du"), field, precision, (long long)bits);
        compare(make_format(&random, "-", "z", "dx"), field, precision, (size_t)bits);
        compare(make_format(&random, "-+ #0", "", "eEfFgG"), field, precision, real);
        compare(make_format(&random, "-+ #0", "L", "eg"), field, precision, (long double)real);
        compare(make_format(&random, "-", "l", "s"), field, precision, L"some wide text");
    }
}
