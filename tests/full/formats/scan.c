/* The scanf and scanf_s families: fixed cases, and two properties of random formats. */
#include <math.h>

#include "unit.h"

static char text[16];
static wchar_t wide[16];

TEST(numbers_have_the_size_that_their_prefix_says)
{
    struct {
        signed char tiny[2];
        short small[2];
        int normal[2];
        long long large;
        size_t size;
        void *pointer;
    } got = {0};
    assert_int_equal(sscanf_s("-1 -2 -3 -5000000000 7 0xAB", "%hhd %hd %I32d %I64d %Iu %p",
                              got.tiny, got.small, got.normal, &got.large, &got.size, &got.pointer),
                     6);
    assert_true(got.tiny[0] == -1 && got.small[0] == -2 && got.normal[0] == -3);
    assert_true(got.tiny[1] == 0 && got.small[1] == 0 && got.normal[1] == 0);
    assert_true(got.large == -5000000000 && got.size == 7 && got.pointer == (void *)0xAB);
    assert_int_equal(swscanf(L"99999999999999999999", L"%I64d", &got.large), 1);
    assert_true(got.large == INT64_MAX);
}

TEST(reals_take_every_form_of_strtod)
{
    float single;
    double values[4];
    long double extended;
    assert_int_equal(swscanf_s(L"1.5e1 -INFinity nan(1) 0x1.8p1 .25 2.", L"%f%lf%lg%la%llf%Le",
                               &single, values, values + 1, values + 2, values + 3, &extended),
                     6);
    assert_true(isinf(values[0]) && values[0] < 0 && isnan(values[1]));
    assert_true(single == 15 && values[2] == 3 && values[3] == 0.25 && extended == 2);
    static const char *const unfinished[] = {".", "1e", "1e+x", "0x", "-", "infin", "nan("};
    for (size_t i = 0; i < _countof(unfinished); i++)
        assert_int_equal(sscanf_s(unfinished[i], "%f", &single), 0);
}

TEST(a_real_may_have_any_number_of_digits)
{
    static char digits[9000];
    double value;
    sprintf(digits, "0.%08000de8000", 5);
    assert_int_equal(sscanf_s(digits, "%lf", &value), 1);
    assert_true(value == 5);
}

TEST(s_has_the_formats_width_and_S_the_other)
{
    assert_int_equal(sscanf_s("ab \u00E9\u4E16", "%s %S", text, 3, wide, 3), 2);
    assert_true(strcmp(text, "ab") == 0 && wcscmp(wide, L"\u00E9\u4E16") == 0);
    assert_int_equal(swscanf(L"cd \u00E9", L"%s %hs", wide, text), 2);
    assert_true(wcscmp(wide, L"cd") == 0 && strcmp(text, "\u00E9") == 0);
    assert_int_equal(swscanf_s(L"xy]-z", L"%C%c%[]-]", text, 1, wide, 1, wide + 1, 3), 3);
    assert_true(text[0] == 'x' && wcscmp(wide, L"y]-") == 0);
    assert_int_equal(sscanf_s("bcd", "%[c-a]", text, 16), 1);
    assert_string_equal(text, "bc");
    assert_fails(sscanf_s("\xFF", "%ws", wide, 16), 0, EILSEQ, 0);
}

TEST(text_that_does_not_fit_leaves_the_buffer_empty)
{
    int number;
    memset(text, '#', sizeof text);
    assert_fails(sscanf_s("1 abcd", "%d %s", &number, text, 4), 1, ENOMEM, 0);
    assert_true(text[0] == '\0' && text[4] == '#');
    assert_fails(sscanf_s("a", "%s", text + 4, 0), 0, ENOMEM, 0);
    assert_fails(sscanf_s("abc", "%3c", text, 2), 0, ENOMEM, 0);
    assert_fails(swscanf_s(L"\u4E16", L"%hs", text, 3), 0, ENOMEM, 0);
    assert_int_equal(sscanf_s("abcdefgh", "%*2s%4c", text, 4), 1);
    assert_memory_equal(text, "cdef#", 5);
    assert_int_equal(sscanf_s("abcd", "%3s", text, 4), 1);
    assert_string_equal(text, "abc");
}

TEST(the_end_of_input_is_eof_only_before_the_first_conversion)
{
    int number;
    assert_int_equal(sscanf_s(" ", "%d", &number), EOF);
    assert_int_equal(sscanf_s("", "a"), EOF);
    assert_int_equal(sscanf_s("x", "%d", &number), 0);
    assert_int_equal(sscanf_s("1", "%*d%d", &number), 0);
    assert_int_equal(sscanf_s("ab", "%3c", text, 3), 0);
    assert_int_equal(_snscanf_s("1234", 2, "%d%d", &number, &number), 1);
    assert_int_equal(number, 12);
    assert_int_equal(_snwscanf(L"1234", 3, L"%*d%n", &number), 0);
    assert_int_equal(number, 3);
}

TEST(bad_arguments_are_invalid_parameters)
{
    int number;
    assert_invalid(scanf_s(NULL), EOF);
    assert_invalid(sscanf(NULL, "a"), EOF);
    assert_invalid(fwscanf_s(NULL, L"a"), EOF);
    assert_invalid(sscanf_s("1", "%d", NULL), EOF);
    assert_invalid(sscanf_s("1 a", "%d %[a", &number, text, 16), 1);
    assert_invalid(sscanf_s("1", "%9999999999d", &number), EOF);
    assert_int_equal(sscanf_s("y 5%", "%y %d%%", &number), 1);
}

TEST(posix_formats_still_work)
{
    int first;
    int second;
    assert_int_equal(sscanf("1 2", "%2$d %1$d", &first, &second), 2);
    assert_true(first == 2 && second == 1);
}

TEST(a_stream_keeps_what_was_not_matched)
{
    int number;
    FILE *stream = tmpfile();
    fputs("12\u00E9 word 7x", stream);
    rewind(stream);
    assert_int_equal(fwscanf_s(stream, L"%d", &number), 1);
    assert_int_equal(fscanf_s(stream, "%s", text, 16), 1);
    assert_string_equal(text, "\u00E9");
    assert_int_equal(fwscanf(stream, L"%s", wide), 1);
    assert_int_equal(fscanf(stream, "%d", &number), 1);
    assert_true(wcscmp(wide, L"word") == 0 && number == 7 && fgetc(stream) == 'x');
    assert_int_equal(fscanf_s(stream, "%d", &number), EOF);
    fclose(stream);
}

/* The C library's, which the profile's header hides. */
int system_sscanf(const char *input, const char *format, ...) MSVCCOMPAT_SYMBOL("sscanf");

enum { ROOM = 64, GUARD = 0x5A };

union place {
    unsigned char bytes[ROOM];
    long double aligned;
};

static void make_text(uint64_t *random, char *result, const char *const *pieces, size_t count)
{
    *result = '\0';
    for (size_t left = 1 + random_below(random, 5); left > 0; left--)
        result = stpcpy(result, pieces[random_below(random, count)]);
}

static const wchar_t *widen(wchar_t *result, const char *ascii)
{
    swprintf(result, ROOM, L"%hs", ascii);
    return result;
}

/* The pieces keep to what C libraries agree on: no unfinished exponent, and no %c with a width. */
TEST(random_iso_formats_agree_with_the_c_library)
{
    static const char *const directives[] = {
        "%d",  "%2d", "%hhu", "%ho", "%lld", "%i",      "%zu",     "%f",   "%3lf", "%hs",
        "%hc", "%n",  " ",    ",",   "%%",   "%h[0-5]", "%2h[^,]", "%2hs", "%lx"};
    static const char *const inputs[] = {"1", "07", "-25", "+9", "3.5", " ", "\n", ",", "%", "zq"};
    uint64_t random = 1;
    for (int round = 0; round < 20000; round++) {
        char format[ROOM];
        char input[ROOM];
        char iso[ROOM];
        wchar_t wide_format[ROOM];
        wchar_t wide_input[ROOM];
        union place got[3][5];
        memset(got, GUARD, sizeof got);
        make_text(&random, format, directives, _countof(directives));
        make_text(&random, input, inputs, _countof(inputs));
        char *end = iso;
        for (const char *unit = format; *unit; unit++)
            if (*unit != 'h' || !strchr("sc[", unit[1]))
                *end++ = *unit;
        *end = '\0';
#define PLACES(row) &got[row][0], &got[row][1], &got[row][2], &got[row][3], &got[row][4]
        const int expected = system_sscanf(input, iso, PLACES(0));
        if (sscanf(input, format, PLACES(1)) != expected ||
            swscanf(widen(wide_input, input), widen(wide_format, format), PLACES(2)) != expected ||
            memcmp(got[0]->bytes, got[1]->bytes, sizeof got[0]) != 0 ||
            memcmp(got[0]->bytes, got[2]->bytes, sizeof got[0]) != 0)
            fail_msg("\"%s\" read \"%s\" otherwise", format, input);
    }
}

/* One directive of any spelling, valid or not. No number is larger than a long double. */
TEST(no_random_directive_writes_past_its_buffer)
{
    static const char *const parts[] = {"*",   "3", "0", "99999999999", "h", "l",   "w", "L",
                                        "I64", "[", "^", "]",           "-", "a-z", "s", "S",
                                        "c",   "C", "d", "f",           "n", "y"};
    static const char *const inputs[] = {"abcdef", "12", " ", "]", "\u4E16", "\xE4", "-"};
    uint64_t random = 2;
    for (int round = 0; round < 20000; round++) {
        char format[ROOM] = "%";
        char input[ROOM];
        union place got;
        memset(&got, GUARD, sizeof got);
        make_text(&random, format + 1, parts, _countof(parts));
        make_text(&random, input, inputs, _countof(inputs));
        const unsigned size = (unsigned)random_below(&random, 6);
        const int result = sscanf_s(input, format, &got, size);
        assert_true(result >= EOF && result <= 1);

        const char conversion = format[1 + strspn(format + 1, "*0123456789hlwLI")];
        const bool is_text = conversion && strchr("sScC[", conversion);
        const size_t unit = strpbrk(format, "lwSC") ? sizeof(wchar_t) : 1;
        for (size_t i = is_text ? size * unit : sizeof(long double); i < ROOM; i++)
            if (got.bytes[i] != GUARD)
                fail_msg("\"%s\" wrote byte %zu of \"%s\" to a buffer of %u", format, i, input,
                         size);
    }
}
