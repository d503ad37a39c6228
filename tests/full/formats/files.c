/* The rest of the full profile's <stdio.h>: reading lines and blocks, opening, temporary names. */
#include <fcntl.h>
#include <share.h>
#include <sys/stat.h>

#include "child.h"

static const char path[] = "files.tmp";
static char text[L_tmpnam_s];
static wchar_t wide[L_tmpnam_s];

static void write_file(const char *contents)
{
    FILE *stream = _wfopen(L"files.tmp", L"wt");
    fputs(contents, stream);
    assert_int_equal(fclose(stream), 0);
}

static void assert_rest_is(FILE *stream, const char *expected)
{
    text[fread_s(text, sizeof text, 1, sizeof text - 1, stream)] = '\0';
    assert_string_equal(text, expected);
}

TEST(gets_s_reads_whole_lines)
{
    FILE *stream;
    write_file("abc\nabcd\n\u00E9\n\nend");
    assert_int_equal(freopen_s(&stream, path, "r", stdin), 0);
    assert_ptr_equal(stream, stdin);
    assert_invalid(gets_s(NULL, 4), NULL);
    assert_invalid(gets_s(text, 0), NULL);
    assert_string_equal(gets_s(text, 4), "abc");
    assert_fails(gets_s(text, 4), NULL, ERANGE, 1);
    assert_string_equal(text, "");
    assert_true(wcscmp(_getws_s(wide, 2), L"\u00E9") == 0);
    assert_string_equal(gets_s(text, 1), "");
    assert_string_equal(gets_s(text, 4), "end");
    assert_null(gets_s(text, 4));
    assert_true(text[0] == '\0' && feof(stdin));
    assert_int_equal(clearerr_s(stdin), 0);
    assert_false(feof(stdin));
    assert_invalid(clearerr_s(NULL), EINVAL);
}

TEST(fread_s_stops_at_the_end_of_its_buffer)
{
    write_file("0123456789");
    FILE *stream = fopen(path, "r");
    memset(text, '#', 8);
    assert_int_equal(fread_s(NULL, 4, 0, 1, NULL), 0);
    assert_invalid(fread_s(NULL, 4, 1, 1, stream), 0);
    assert_invalid(fread_s(text, 4, 1, 1, NULL), 0);
    assert_int_equal(fread_s(text, 4, 2, 2, stream), 2);
    assert_memory_equal(text, "0123#", 5);
    assert_invalid(fread_s(text, 4, SIZE_MAX / 2 + 1, 2, stream), 0);
    assert_fails(fread_s(text, 4, 3, 2, stream), 0, ERANGE, 1);
    assert_memory_equal(text, "\0\0\0\0#", 5);
    assert_int_equal(fread_s(text, 4, 1, 100, stream), 2);
    fclose(stream);
}

TEST(freopen_s_takes_microsofts_modes)
{
    FILE *result;
    FILE *stream;
    assert_int_equal(tmpfile_s(&stream), 0);
    assert_invalid(tmpfile_s(NULL), EINVAL);
    assert_invalid(freopen_s(NULL, path, "w", stream), EINVAL);
    assert_invalid(freopen_s(&result, "", "w", stream), EINVAL);
    assert_invalid(freopen_s(&result, path, "q", stream), EINVAL);
    assert_invalid(freopen_s(&result, path, "w", NULL), EINVAL);
    assert_int_equal(_wfreopen_s(&result, L"files.tmp", L"w, ccs=UTF-8", stream), 0);
    fputws(L"\u00E9", stream);
    assert_ptr_equal(_wfreopen(L"files.tmp", L"rb", stream), stream);
    assert_rest_is(stream, "\xEF\xBB\xBF\u00E9");
    assert_fails(freopen_s(&result, path, "w, ccs=UTF-16LE", stream), ENOTSUP, ENOTSUP, 0);
    assert_null(result);
}

TEST(the_plain_functions_take_microsofts_modes_too)
{
    write_file("\xEF\xBB\xBF\u00E9");
    FILE *stream = freopen(path, "r, ccs=UNICODE", fopen(path, "re"));
    assert_int_equal(fgetwc(stream), 0xE9);
    fclose(stream);
    fclose(fopen(path, "rbD"));
    assert_fails(fopen(path, "r"), NULL, ENOENT, 0);
}

TEST(a_refused_share_mode_leaves_the_file_whole)
{
    write_file("kept");
    assert_invalid(_fsopen(path, "r", 1), NULL);
    assert_invalid(_fsopen("", "r", _SH_DENYNO), NULL);
    FILE *stream = _wfsopen(L"files.tmp", L"r", _SH_DENYWR);
    FILE *writer = _fsopen(path, "w", _SH_DENYNO);
    assert_true(!writer && errno == EACCES);
    assert_fails(_fsopen(path, "a", _SH_DENYNO), NULL, EACCES, 0);
    assert_rest_is(stream, "kept");
    fclose(stream);
    assert_int_equal(fclose(_fsopen(path, "w", _SH_DENYRW)), 0);
}

TEST(a_descriptor_becomes_a_stream)
{
    write_file("text");
    const int descriptor = open(path, O_RDONLY);
    assert_fails(_fdopen(-1, "r"), NULL, EBADF, 1);
    assert_invalid(_fdopen(descriptor, NULL), NULL);
    FILE *stream = _wfdopen(descriptor, L"rt");
    assert_rest_is(stream, "text");
    fclose(stream);
}

TEST(pclose_gives_the_exit_code)
{
    assert_invalid(_popen("true", "r+"), NULL);
    assert_invalid(_popen(NULL, "r"), NULL);
    assert_invalid(_pclose(NULL), -1);
    FILE *stream = _wpopen(L"echo hello; exit 3", L"rt");
    assert_rest_is(stream, "hello\n");
    assert_int_equal(_pclose(stream), 3);
    assert_int_equal(_pclose(_popen("kill -KILL $$", "wb")), 128 + SIGKILL);
}

TEST(positions_have_64_bits)
{
    FILE *stream = tmpfile();
    assert_int_equal(_putw(-7, stream), -7);
    assert_int_equal(_fseeki64(stream, 5000000000, SEEK_SET), 0);
    assert_true(_ftelli64(stream) == 5000000000);
    assert_int_equal(_fseeki64_nolock(stream, 0, SEEK_SET), 0);
    assert_int_equal(_getw(stream), -7);
    assert_int_equal(_getw(stream), EOF);
    assert_invalid(_fseeki64(stream, 0, 7), -1);
    assert_invalid(_ftelli64(NULL), -1);
    fclose(stream);
}

TEST(temporary_names_are_new_and_fit)
{
    char other[L_tmpnam_s] = "kept";
    unsetenv("TMP");
    assert_invalid(tmpnam_s(NULL, 9), EINVAL);
    assert_fails(tmpnam_s(other, 5), ERANGE, ERANGE, 0);
    assert_string_equal(other, "kept");
    assert_true(tmpnam_s(text, sizeof text) == 0 && tmpnam_s(other, sizeof other) == 0);
    assert_true(strcmp(text, other) != 0 && access(text, F_OK) != 0);
    assert_int_equal(_wtmpnam_s(wide, _countof(wide)), 0);
    assert_int_equal(fclose(_wfopen(wide, L"wxD")), 0);
    assert_true(wcslen(_wtmpnam(NULL)) < L_tmpnam);

    char *name = _tempnam("..", "%s");
    assert_memory_equal(name, "../%s", 5);
    free(name);
    setenv("TMP", "/", 1);
    wchar_t *wide_name = _wtempnam(L"..", L"\u00E9");
    assert_true(wcsncmp(wide_name, L"/\u00E9", 2) == 0);
    free(wide_name);
    unsetenv("TMP");
}

static void complain(void)
{
    errno = ENOENT;
    _wperror(L"\u00E9%s");
}

TEST(wperror_names_the_error)
{
    assert_int_equal(in_child(complain), 0);
    sprintf(text, "\u00E9%%s: %s\n", strerror(ENOENT));
    assert_string_equal(output, text);
}

static void close_two(void)
{
    struct stat status;
    if (_fcloseall() == EOF)
        _exit(errno != ENOSYS);
    fputs("ab", fopen(path, "w"));
    fputs("c", fopen(path, "a"));
    const int flushed = _flushall();
    stat(path, &status);
    printf("%d %d", flushed, status.st_size > 0);
    printf(" %d", tmpfile() ? _rmtmp() : -1);
    printf(" %d", _fcloseall());
}

TEST(all_streams_are_flushed_and_closed)
{
    assert_int_equal(in_child(close_two), 0);
    if (!output[0])
        skip();
    assert_string_equal(output, "5 1 1 2");
}

TEST(the_limit_on_streams_is_never_lowered)
{
    const int limit = _getmaxstdio();
    assert_invalid(_setmaxstdio(2), -1);
    assert_int_equal(_setmaxstdio(20), 20);
    assert_int_equal(_getmaxstdio(), limit);
}
