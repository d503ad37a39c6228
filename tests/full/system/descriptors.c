/* Opening, reading, writing, seeking and sharing, by descriptor. */
#include <limits.h>
#include <sys/locking.h>

#include "scratch.h"

TEST(a_file_is_written_sought_and_read)
{
    enter_new_directory();
    char bytes[8] = "";
    const int file = _open("a", _O_RDWR | _O_CREAT | _O_TEXT | _O_SEQUENTIAL, WRITABLE);
    assert_int_equal(_write(file, "one\n", 4), 4);
    assert_int_equal(_eof(file), 1);
    assert_int_equal(_lseek(file, 1, SEEK_SET), 1);
    assert_int_equal(_eof(file), 0);
    assert_int_equal(_read(file, bytes, sizeof bytes), 3);
    assert_string_equal(bytes, "ne\n");
    assert_int_equal(_tell(file), 4);
    assert_int_equal(_chsize(file, 6), 0);
    assert_int_equal(_filelength(file), 6);
    assert_int_equal(_commit(file), 0);
    assert_int_equal(_lseeki64(file, 1LL << 33, SEEK_SET), 1LL << 33);
    assert_int_equal(_telli64(file), 1LL << 33);
    assert_refused(_lseek(file, -1, SEEK_SET), EINVAL);
    assert_int_equal(_isatty(file), 0);
    assert_int_equal(_close(file), 0);
    assert_holds("a", "one\n\0\0");
    assert_int_equal(permissions_of("a"), 0644);
}

TEST(open_refuses_what_windows_does)
{
    enter_new_directory();
    make_file("a", "kept");
    assert_refused(_open("missing", _O_RDONLY), ENOENT);
    assert_refused(_open("a/b", _O_RDONLY), ENOENT);
    assert_refused(_open(".", _O_RDONLY), EACCES);
    assert_refused(_open("a", _O_WRONLY | _O_CREAT | _O_EXCL, WRITABLE), EEXIST);
    assert_refused(_open("a", _O_RDONLY | _O_TRUNC), EINVAL);
    assert_int_equal(_chmod("a", _S_IREAD), 0);
    assert_refused(_wopen(L"a", _O_WRONLY | _O_TRUNC), EACCES);
    assert_holds("a", "kept");

    const int file = _wcreat(L"\u00E9", _S_IREAD);
    assert_int_equal(_write(file, "x", 1), 1);
    _close(file);
    assert_int_equal(permissions_of("\xC3\xA9"), 0444);
}

TEST(the_flags_have_their_effects)
{
    enter_new_directory();
    int file = _open("a", _O_RDWR | _O_CREAT | _O_TEMPORARY | _O_NOINHERIT, WRITABLE);
    assert_true(fcntl(file, F_GETFD) & FD_CLOEXEC);
    _close(file);
    assert_refused(_access("a", 0), ENOENT);

    make_file("a", "one");
    file = _open("a", _O_WRONLY | _O_APPEND);
    assert_int_equal(_write(file, "two", 3), 3);
    _close(file);
    assert_holds("a", "onetwo");
    file = open("a", O_WRONLY | O_TRUNC | O_BINARY);
    assert_int_equal(_filelengthi64(file), 0);
    _close(file);
}

TEST(bad_arguments_run_the_handler)
{
    enter_new_directory();
    char byte = 0;
    int file = 0;
    assert_invalid(_open(NULL, _O_RDONLY), -1);
    assert_invalid(_open("a", _O_WRONLY | _O_RDWR), -1);
    assert_invalid(_sopen("a", _O_RDONLY, 1), -1);
    assert_invalid(_sopen_s(NULL, "a", _O_RDONLY, _SH_DENYNO, 0), EINVAL);
    assert_invalid(_sopen_s(&file, "a", _O_CREAT, _SH_DENYNO, 0666), EINVAL);
    assert_int_equal(file, -1);
    assert_fails(_wsopen_s(&file, L"a", _O_RDONLY, _SH_DENYNO, 0), ENOENT, ENOENT, 0);
    assert_invalid(_pipe(NULL, 0, _O_BINARY), -1);

    assert_bad_descriptor(_read(CLOSED, &byte, 1));
    assert_bad_descriptor(_write(CLOSED, &byte, 0));
    assert_bad_descriptor(_close(CLOSED));
    assert_bad_descriptor(_lseek(CLOSED, 0, SEEK_SET));
    assert_bad_descriptor(_eof(CLOSED));
    assert_bad_descriptor(_dup(CLOSED));
    assert_bad_descriptor(_dup2(CLOSED, CLOSED - 1));
    assert_bad_descriptor(_commit(CLOSED));
    assert_bad_descriptor(_chsize(CLOSED, 0));
    assert_bad_descriptor(_filelength(CLOSED));
    assert_bad_descriptor(_setmode(CLOSED, _O_BINARY));
    assert_fails(_isatty(CLOSED), 0, EBADF, 1);

    make_file("a", "text");
    file = _open("a", _O_RDONLY);
    assert_invalid(_read(file, NULL, 1), -1);
    assert_invalid(_read(file, &byte, INT_MAX + 1U), -1);
    assert_invalid(_chsize_s(file, -1), EINVAL);
    assert_invalid(_setmode(file, 12345), -1);
    assert_refused(_write(file, "x", 1), EBADF);
    assert_refused(_chsize(file, 0), EACCES);
    _close(file);
}

TEST(a_pipe_carries_bytes_and_its_closing_raises_no_signal)
{
    int ends[2];
    char bytes[4] = "";
    assert_int_equal(_pipe(ends, 256, _O_BINARY | _O_NOINHERIT), 0);
    const int copy = _dup(ends[1]);
    assert_true(fcntl(ends[1], F_GETFD) & FD_CLOEXEC);
    assert_int_equal(_dup2(ends[1], copy), 0);
    assert_int_equal(_setmode(copy, _O_TEXT), _O_BINARY);
    assert_int_equal(_write(copy, "ab", 2), 2);
    assert_int_equal(_read(ends[0], bytes, sizeof bytes), 2);
    _close(ends[0]);
    assert_refused(_write(copy, "ab", 2), EPIPE);
    _close(ends[1]);
    _close(copy);
}

TEST(a_mode_does_not_outlive_its_file)
{
    enter_new_directory();
    make_file("b", "");
    const int file = _creat("a", WRITABLE);
    assert_int_equal(_setmode(file, _O_U8TEXT), _O_TEXT);
    close(file);
    assert_int_equal(open("b", O_RDONLY), file);
    assert_int_equal(_setmode(file, _O_BINARY), _O_TEXT);
    _close(file);
}

static void write_wide(const char *path, int mode)
{
    static const wchar_t text[] = {L'a', 0xE9, 0x1F600};
    const int file = _open(path, _O_WRONLY | _O_CREAT | mode, WRITABLE);
    assert_int_equal(_write(file, text, sizeof text), sizeof text);
    assert_invalid(_write(file, text, 3), -1);
    assert_refused(_write(file, &(wchar_t){0xDC00}, sizeof(wchar_t)), EILSEQ);
    _close(file);
}

static void assert_reads(const char *path, const wchar_t *expected)
{
    for (unsigned step = 1; step < 6; step++) {
        wchar_t text[16] = L"";
        const int file = _open(path, _O_RDONLY | _O_WTEXT);
        for (int count, total = 0; (count = _read(file, text + total, step * sizeof *text)) > 0;)
            total += count / (int)sizeof *text;
        _close(file);
        assert_true(wcscmp(text, expected) == 0);
    }
}

TEST(the_unicode_modes_translate)
{
    enter_new_directory();
    write_wide("8", _O_U8TEXT);
    write_wide("16", _O_U16TEXT);
    assert_holds("8", "\xEF\xBB\xBF\x61\xC3\xA9\xF0\x9F\x98\x80");
    assert_holds("16", "\xFF\xFE\x61\0\xE9\0\x3D\xD8\0\xDE");
    assert_reads("16", L"a\u00E9\U0001F600");
    write_wide("8", _O_WTEXT | _O_APPEND);
    assert_reads("8", L"a\u00E9\U0001F600a\u00E9\U0001F600");
    make_file("damaged", "\xC3x\xFFy\xE2\x82");
    assert_reads("damaged", L"\uFFFDx\uFFFDy\uFFFD");
}

static bool may_open(int flags, int sharing)
{
    const int file = _sopen("a", flags, sharing);
    assert_true(file >= 0 || errno == EACCES);
    return file >= 0 && _close(file) == 0;
}

TEST(share_modes_bind_later_opens)
{
    enter_new_directory();
    make_file("a", "kept");
    int first = _sopen("a", _O_RDONLY, _SH_DENYWR);
    assert_true(may_open(_O_RDONLY, _SH_DENYWR));
    assert_false(may_open(_O_RDONLY, _SH_DENYRD));
    assert_false(may_open(_O_WRONLY | _O_TRUNC, _SH_DENYNO));
    assert_holds("a", "kept");
    _close(first);

    first = _sopen("a", _O_WRONLY, _SH_DENYRD);
    const int second = _sopen("a", _O_WRONLY, _SH_DENYRD);
    assert_int_equal(_close(first), 0);
    assert_true(may_open(_O_WRONLY, _SH_DENYNO));
    assert_false(may_open(_O_RDONLY, _SH_DENYNO));
    assert_int_equal(_close(second), 0);
    assert_true(may_open(_O_RDWR, _SH_DENYRW));
}

TEST(a_locked_region_is_refused_to_others)
{
    enter_new_directory();
    const int first = _creat("a", WRITABLE), second = _open("a", _O_RDONLY);
    assert_int_equal(_locking(first, _LK_LOCK, 10), 0);
    assert_refused(_locking(second, _LK_NBLCK, 1), EACCES);
    assert_int_equal(_locking(first, _LK_UNLCK, 10), 0);
    assert_int_equal(_locking(second, _LK_NBLCK, 1), 0);
    assert_invalid(_locking(first, 9, 1), -1);
    _close(first);
    _close(second);
}
