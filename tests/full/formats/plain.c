/* The plain printf and wprintf families, and wide characters on streams of bytes. */
#include "child.h"

static char text[64];
static wchar_t wide[64];

#define assert_prints(expected, ...)                                                               \
    do {                                                                                           \
        assert_int_equal(sprintf(text, __VA_ARGS__), strlen(expected));                            \
        assert_string_equal(text, expected);                                                       \
    } while (0)

#define assert_wide_equal(left, right) assert_true(wcscmp(left, right) == 0)

TEST(the_plain_functions_take_microsofts_formats)
{
    assert_prints("-5000000000 7 a b c", "%I64d %Iu %hs %ws %S", -5000000000LL, (size_t)7, "a",
                  L"b", L"c");
    assert_prints("(null)\n", "%s\n", (char *)NULL);
    assert_int_equal(swprintf(wide, 64, L"%s %hs %S %c", L"\u00E9", "b", "c", L'\u4E16'), 7);
    assert_wide_equal(wide, L"\u00E9 b c \u4E16");
    assert_int_equal(_swprintf(wide, L"%s", L"old"), 3);
    assert_wide_equal(wide, L"old");
}

TEST(iso_and_posix_formats_still_work)
{
    assert_prints("1 2 3 4 5 0.5 ff", "%hhd %lld %zu %jd %td %Lg %lx", 257, 2LL, (size_t)3,
                  (intmax_t)4, (ptrdiff_t)5, 0.5L, 255L);
    assert_prints("b a", "%2$s %1$s", "a", "b");
    assert_prints("12 x", "%'d %s", 12, "x");
    assert_prints("%m 1", "%%m %I64d", 1LL);
}

TEST(a_percent_sign_that_starts_nothing_is_dropped)
{
    assert_prints("100\n", "100%\n");
    assert_prints("100", "100%");
    assert_prints("y 1 %", "%5y %d %-%", 1);
    assert_invalid(sprintf(text, "%Z", text), -1);
    assert_invalid(sprintf(text, "%9999999999d", 1), -1);
}

TEST(counting_must_be_switched_on)
{
    int count = -1;
    signed char small[2] = {-1, -1};
    assert_invalid(sprintf(text, "ab%n", &count), -1);
    assert_int_equal(count, -1);
    assert_int_equal(_set_printf_count_output(5), 0);
    assert_int_equal(_get_printf_count_output(), 1);
    assert_prints("abc", "ab%nc%hhn", &count, small);
    assert_true(count == 2 && small[0] == 3 && small[1] == -1);
    assert_invalid(sprintf_s(text, 64, "%n", &count), -1);
    assert_int_equal(_set_printf_count_output(0), 1);
}

TEST(each_function_has_its_own_rule_for_text_that_does_not_fit)
{
    static const struct {
        size_t size;
        int underscored, iso_wide;
        const char *unterminated, *terminated;
    } rows[] = {{0, -1, -1, "#####", "#####"},
                {2, -1, -1, "ab###", "a\0###"},
                {3, 3, -1, "abc##", "ab\0##"},
                {4, 3, 3, "abc\0#", "abc\0#"}};
    for (size_t i = 0; i < _countof(rows); i++) {
        const size_t size = rows[i].size;
        assert_int_equal(_snprintf(memset(text, '#', 5), size, "%s", "abc"), rows[i].underscored);
        assert_memory_equal(text, rows[i].unterminated, 5);
        assert_int_equal(_snwprintf(wmemset(wide, '#', 5), size, L"abc"), rows[i].underscored);
        for (size_t unit = 0; unit < 5; unit++)
            assert_int_equal(wide[unit], text[unit]);
        assert_int_equal(snprintf(memset(text, '#', 5), size, "%s", "abc"), 3);
        assert_memory_equal(text, rows[i].terminated, 5);
        assert_int_equal(swprintf(wmemset(wide, '#', 5), size, L"abc"), rows[i].iso_wide);
        for (size_t unit = 0; unit < 5; unit++)
            assert_int_equal(wide[unit], text[unit]);
    }
}

TEST(no_buffer_and_no_size_measures)
{
    assert_int_equal(snprintf(NULL, 0, "%5d", 1), 5);
    assert_int_equal(_snprintf(NULL, 0, "%5d", 1), 5);
    assert_int_equal(_snwprintf(NULL, 0, L"%5d", 1), 5);
    assert_int_equal(swprintf(NULL, 0, L"%5d", 1), 5);
}

TEST(null_is_an_invalid_parameter)
{
    assert_invalid(printf(NULL), -1);
    assert_invalid(wprintf(NULL), -1);
    assert_invalid(fprintf(NULL, "a"), -1);
    assert_invalid(sprintf(NULL, "a"), -1);
    assert_invalid(snprintf(text, 4, NULL), -1);
    assert_invalid(_snprintf(NULL, 1, "a"), -1);
    assert_invalid(fputws(NULL, stdout), EOF);
    assert_invalid(_putws(NULL), EOF);
    assert_invalid(fputwc('a', NULL), WEOF);
    assert_invalid(fgetwc(NULL), WEOF);
    assert_invalid(fgetws(wide, 0, stdin), NULL);
}

static void mix_widths(void)
{
    wprintf(L"%s", L"\u00E9");
    fputs("a", stdout);
    fputws(L"\u4E16", stdout);
    printf("%c", 'b');
    putwchar(L'\u00FC');
    printf_s("c");
    _putws(L"d");
    putchar('e');
    _fputwchar('f');
    puts("g");
}

TEST(narrow_and_wide_output_mix_on_one_stream)
{
    assert_int_equal(in_child(mix_widths), 0);
    assert_string_equal(output, "\u00E9a\u4E16b\u00FCcd\nefg\n");
}

static void tell_and_abort(const wchar_t *rule, const wchar_t *function, const wchar_t *file,
                           unsigned line, uintptr_t reserved)
{
    (void)rule, (void)file, (void)line, (void)reserved;
    wprintf(L"refused by %s", function);
    abort();
}

static void print_nothing(void)
{
    _set_invalid_parameter_handler(tell_and_abort);
    printf("buffered, ");
    printf(NULL);
}

TEST(a_handlers_last_words_are_not_lost)
{
    assert_dies(print_nothing, debug_build ? "buffered, refused by printf" : "refused by (null)");
}

TEST(narrow_and_wide_input_mix_on_one_stream)
{
    FILE *stream = tmpfile();
    fputs("\u00E9a\u4E16bc\nd\xC3(", stream);
    rewind(stream);
    assert_int_equal(fgetwc(stream), 0xE9);
    assert_int_equal(fgetc(stream), 'a');
    assert_int_equal(ungetwc(0x1F600, stream), 0x1F600);
    assert_wide_equal(fgetws(wide, 3, stream), L"\U0001F600\u4E16");
    assert_wide_equal(fgetws(wide, 64, stream), L"bc\n");
    assert_int_equal(getwc(stream), 'd');
    assert_fails(fgetwc(stream), WEOF, EILSEQ, 0);
    assert_int_equal(fgetc(stream), '(');
    assert_null(fgetws(wide, 64, stream));
    assert_true(feof(stream));
    assert_int_equal(ungetwc(WEOF, stream), WEOF);
    fclose(stream);
}

TEST(a_stream_with_an_encoding_keeps_it)
{
    FILE *stream;
    int number;
    if (fopen_s(&stream, "plain.tmp", "w+D, ccs=UTF-16LE") == ENOTSUP)
        skip();
    fwprintf(stream, L"%s %d", L"\u00E9", 12);
    fputwc('!', stream);
    assert_int_equal(ftell(stream), 12);
    assert_int_equal(fseek(stream, 2, SEEK_SET), 0);
    assert_int_equal(fwscanf(stream, L"%s%d", wide, &number), 2);
    assert_true(wcscmp(wide, L"\u00E9") == 0 && number == 12);
    assert_int_equal(fgetwc(stream), '!');
    fclose(stream);
}
