/* The checked functions that use streams, in either library. */
#include <fcntl.h>
#include <io.h>
#include <locale.h>

#include "child.h"

static const char path[] = "streams.tmp";

static void assert_file_holds(const char *expected, size_t size)
{
    char bytes[64];
    const int descriptor = open(path, O_RDONLY);
    assert_int_equal(read(descriptor, bytes, sizeof bytes), size);
    assert_memory_equal(bytes, expected, size);
    close(descriptor);
}

static void mix_widths(void)
{
    wprintf_s(L"%s ", L"caf\u00E9");
    printf("narrow ");
    wprintf_s(L"%s ", L"wide");
    printf_s("%S %3000d", L"again", 1);
    fflush(stdout);
    fwprintf_s(stderr, L"%s", L"!");
    _exit(fwide(stderr, 0) > 0);
}

TEST(wide_and_narrow_output_share_a_stream)
{
    assert_int_equal(in_child(mix_widths), 0);
    assert_contains(output, "caf\xC3\xA9 narrow wide again   ");
    assert_int_equal(strlen(output), 25 + 3000);
}

static void checked_narrow(FILE *stream)
{
    assert_int_equal(fprintf_s(stream, "%s", "\xC3\xA9"), 2);
}

static void checked_wide(FILE *stream)
{
    assert_int_equal(fwprintf_s(stream, L"%s", L"\u4E16"), 1);
}

static void plain_narrow(FILE *stream)
{
    assert_true(fputs("n", stream) >= 0);
}

static void plain_wide(FILE *stream)
{
    assert_int_equal(fwprintf(stream, L"w"), 1);
}

/* Every order of four calls in which the system's own functions keep to one width. */
static void mix_in_every_order(void)
{
    static const char *const texts[] = {"\xC3\xA9", "\xE4\xB8\x96", "n", "w"};
    void (*const calls[])(FILE *) = {checked_narrow, checked_wide, plain_narrow, plain_wide};
    for (unsigned order = 0; order < 256; order++) {
        char expected[16];
        char *end = expected;
        for (unsigned shift = 0; shift < 8; shift += 2)
            end = stpcpy(end, texts[order >> shift & 3]);
        if (strchr(expected, 'n') && strchr(expected, 'w'))
            continue;
        FILE *stream = fopen(path, "w");
        for (unsigned shift = 0; shift < 8; shift += 2)
            calls[order >> shift & 3](stream);
        assert_int_equal(ftell(stream), end - expected);
        assert_int_equal(fclose(stream), 0);
        assert_file_holds(expected, strlen(expected));
    }
}

TEST(checked_calls_mix_with_plain_ones_of_either_width)
{
    mix_in_every_order();
    if (setlocale(LC_CTYPE, "C.UTF-8"))
        mix_in_every_order();
    setlocale(LC_CTYPE, "C");
}

TEST(a_checked_call_writes_where_the_stream_stands)
{
    char line[16];
    FILE *stream = fopen(path, "w+");
    fprintf_s(stream, "0123456789");
    assert_int_equal(fseek(stream, 3, SEEK_SET), 0);
    fwprintf_s(stream, L"ab");
    assert_int_equal(ftell(stream), 5);
    assert_int_equal(fseek(stream, 1, SEEK_CUR), 0);
    fprintf_s(stream, "c");
    fputs("d", stream);
    rewind(stream);
    assert_string_equal(fgets(line, sizeof line, stream), "012ab5cd89");
    fclose(stream);
}

TEST(bytes_that_are_not_utf8_reach_a_wide_stream)
{
    FILE *stream = fopen(path, "w");
    plain_wide(stream);
    assert_int_equal(fprintf_s(stream, "\xE9"), 1);
    fclose(stream);
    assert_file_holds("w\xE9", 2);
}

TEST(printing_checks_its_arguments_and_its_writes)
{
    assert_invalid(printf_s(NULL), -1);
    assert_invalid(fprintf_s(NULL, "text"), -1);
    assert_invalid(wprintf_s(L"%n", &handler_calls), -1);
    FILE *full = fopen("/dev/full", "w");
    if (!full)
        skip();
    setvbuf(full, NULL, _IONBF, 0);
    assert_fails(fprintf_s(full, "text"), -1, ENOSPC, 0);
    assert_true(ferror(full));
    fclose(full);
}

TEST(fopen_s_takes_microsofts_modes)
{
    FILE *stream;
    assert_int_equal(fopen_s(&stream, path, "wtN"), 0);
    assert_true(fcntl(_fileno(stream), F_GETFD) & FD_CLOEXEC);
    assert_int_equal(fprintf_s(stream, "%I64d", 1LL), 1);
    fclose(stream);
    assert_int_equal(_wfopen_s(&stream, L"streams.tmp", L"a+b"), 0);
    assert_int_equal(fwprintf_s(stream, L"%s", L"\u00E9"), 1);
    fclose(stream);
    assert_fails(fopen_s(&stream, path, "wx"), EEXIST, EEXIST, 0);
    assert_file_holds("1\xC3\xA9", 3);
    assert_int_equal(fopen_s(&stream, path, "rD"), 0);
    assert_int_equal(fgetc(stream), '1');
    fclose(stream);
    assert_fails(fopen_s(&stream, path, "r"), ENOENT, ENOENT, 0);
    assert_null(stream);
}

TEST(fopen_s_refuses_bad_arguments_before_touching_the_file)
{
    static const char *const bad[] = {"", "z", "wq", "rx", "w,ccs=EBCDIC", "w,"};
    FILE *stream;
    unlink(path);
    assert_invalid(fopen_s(NULL, path, "w"), EINVAL);
    assert_invalid(fopen_s(&stream, NULL, "w"), EINVAL);
    assert_invalid(fopen_s(&stream, path, NULL), EINVAL);
    for (size_t i = 0; i < _countof(bad); i++)
        assert_invalid(fopen_s(&stream, path, bad[i]), EINVAL);
    assert_int_equal(access(path, F_OK), -1);
}

TEST(an_encoding_writes_a_mark_and_a_mark_names_the_encoding)
{
    FILE *stream;
    const errno_t error = fopen_s(&stream, path, "w, ccs=UTF-16LE");
    if (error == ENOTSUP)
        skip();
    assert_int_equal(error, 0);
    fwprintf_s(stream, L"\u00E9");
    fclose(stream);
    assert_file_holds("\xFF\xFE\xE9\0", 4);
    assert_int_equal(fopen_s(&stream, path, "r, ccs=UTF-8"), 0);
    assert_int_equal(fgetwc(stream), 0xE9);
    fclose(stream);
}

struct bytes {
    const char *start;
    size_t size;
};
#define BYTES(literal) ((struct bytes){literal, sizeof(literal) - 1})

static FILE *open_holding(struct bytes contents, const char *access, const char *encoding)
{
    char mode[32];
    FILE *stream = fopen(path, "w");
    fwrite(contents.start, 1, contents.size, stream);
    fclose(stream);
    snprintf(mode, sizeof mode, "%s, ccs=%s", access, encoding);
    if (fopen_s(&stream, path, mode) == ENOTSUP)
        skip();
    return stream;
}

/* Closes the stream after writing U+00E9. The file must hold the three parts. */
static void assert_writing_gives(FILE *stream, struct bytes mark, struct bytes middle,
                                 struct bytes end)
{
    char expected[16];
    memcpy(expected, mark.start, mark.size);
    memcpy(expected + mark.size, middle.start, middle.size);
    memcpy(expected + mark.size + middle.size, end.start, end.size);
    assert_true(fputws(L"\u00E9", stream) >= 0);
    assert_int_equal(fclose(stream), 0);
    assert_file_holds(expected, mark.size + middle.size + end.size);
}

/* The file holds a mark, or none, and then U+00FC, which has two bytes in either encoding. */
static void assert_encoding(const char *named, struct bytes mark, bool is_utf8)
{
    const struct bytes old = is_utf8 ? BYTES("\xC3\xBC") : BYTES("\xFC\0");
    const struct bytes added = is_utf8 ? BYTES("\xC3\xA9") : BYTES("\xE9\0");
    char joined[8];
    memcpy(joined, mark.start, mark.size);
    memcpy(joined + mark.size, old.start, old.size);
    const struct bytes file = {joined, mark.size + old.size};

    static const char *const readers[] = {"r", "r+", "a+"};
    for (size_t i = 0; i < _countof(readers); i++) {
        FILE *stream = open_holding(file, readers[i], named);
        assert_int_equal(fgetwc(stream), 0xFC);
        assert_int_equal(fgetwc(stream), WEOF);
        fclose(stream);
    }
    assert_writing_gives(open_holding(file, "a", named), mark, old, added);
    assert_writing_gives(open_holding(file, "a+", named), mark, old, added);
    assert_writing_gives(open_holding(file, "r+", named), mark, added, BYTES(""));
}

TEST(a_mark_decides_the_encoding_and_otherwise_the_mode_does)
{
    static const char *const names[] = {"UNICODE", "UTF-8", "UTF-16LE"};
    for (size_t i = 0; i < _countof(names); i++) {
        assert_encoding(names[i], BYTES("\xEF\xBB\xBF"), true);
        assert_encoding(names[i], BYTES("\xFF\xFE"), false);
        assert_encoding(names[i], BYTES(""), strcmp(names[i], "UTF-16LE") != 0);
        assert_fails(open_holding(BYTES("\xFE\xFF"), "r", names[i]), NULL, EINVAL, 0);
    }
}

TEST(an_empty_file_gets_a_mark)
{
    static const char *const writers[] = {"w", "w+", "a", "a+", "r+"};
    for (size_t i = 0; i < _countof(writers); i++) {
        const struct bytes file = writers[i][0] == 'w' ? BYTES("\xFE\xFF") : BYTES("");
        assert_writing_gives(open_holding(file, writers[i], "UTF-8"), BYTES("\xEF\xBB\xBF"),
                             BYTES("\xC3\xA9"), BYTES(""));
        assert_writing_gives(open_holding(file, writers[i], "UNICODE"), BYTES("\xFF\xFE"),
                             BYTES("\xE9\0"), BYTES(""));
    }
    fclose(open_holding(BYTES(""), "r", "UTF-8"));
    assert_file_holds("", 0);
}

TEST(a_handle_needs_an_open_descriptor)
{
    assert_int_equal(_get_osfhandle(STDERR_FILENO), STDERR_FILENO);
    assert_fails(_get_osfhandle(-1), -1, EBADF, 1);
}
