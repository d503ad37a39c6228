/* Microsoft's other functions of a stream, and of all streams. */
#include <config.h>

#include "files.h"
#include "runtime/format/stream.h"
#include "streams.h"

#include <fcntl.h>
#include <limits.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

errno_t clearerr_s(FILE *stream)
{
    if (!stream_usable(L"clearerr_s", stream))
        return EINVAL;
    clearerr(stream);
    return 0;
}

size_t fread_s(void *buffer, size_t room, size_t size, size_t count, FILE *stream)
{
    if (size == 0 || count == 0 || !REQUIRE(L"fread_s", buffer, L"the buffer must not be NULL") ||
        !stream_usable(L"fread_s", stream) ||
        !REQUIRE(L"fread_s", count <= SIZE_MAX / size, L"the number of bytes must fit a size_t"))
        return 0;
    if (count <= room / size)
        return fread(buffer, size, count, stream);

    /* Asking for too much is a fault only if the file has that much. */
    const size_t bytes = fread(buffer, 1, room, stream);
    const int next = bytes == room ? getc(stream) : EOF;
    if (next == EOF)
        return bytes / size;
    ungetc(next, stream);
    memset(buffer, 0, room);
    REJECT(L"fread_s", L"Buffer is too small", ERANGE);
    return 0;
}

int _fseeki64(FILE *stream, long long offset, int origin)
{
    if (!stream_usable(L"_fseeki64", stream) ||
        !REQUIRE(L"_fseeki64", origin == SEEK_SET || origin == SEEK_CUR || origin == SEEK_END,
                 L"the origin must be SEEK_SET, SEEK_CUR or SEEK_END"))
        return -1;
    return fseeko(stream, offset, origin);
}

/* On Windows, rewind(stdin) drops the rest of the line that was typed. */
void rewind(FILE *stream)
{
    if (!stream_usable(L"rewind", stream))
        return;
    if (stream == stdin && isatty(STDIN_FILENO))
        while (compat_input_buffered(stream) && getc(stream) != EOF)
            continue;
    else
        (void)fseek(stream, 0, SEEK_SET);
    clearerr(stream);
}

long long _ftelli64(FILE *stream)
{
    return stream_usable(L"_ftelli64", stream) ? ftello(stream) : -1;
}

int _getw(FILE *stream)
{
    int value;
    const bool read =
        stream_usable(L"_getw", stream) && fread(&value, sizeof value, 1, stream) == 1;
    return read ? value : EOF;
}

int _putw(int value, FILE *stream)
{
    const bool written =
        stream_usable(L"_putw", stream) && fwrite(&value, sizeof value, 1, stream) == 1;
    return written ? value : EOF;
}

void _lock_file(FILE *stream)
{
    flockfile(stream);
}

void _unlock_file(FILE *stream)
{
    funlockfile(stream);
}

static void print_error(struct text message)
{
    const int error = errno;
    const bool titled = message.units && text_unit(message, 0) != 0;
    const char *format = message.width == WIDE ? "%ls: %s\n" : "%s: %s\n";
    if (titled)
        fprintf(stderr, format, message.units, strerror(error));
    else
        fprintf(stderr, "%s\n", strerror(error));
    errno = error;
}

/* glibc's can change errno, which programs go on to read. */
void perror(const char *message)
{
    print_error(narrow_text(message));
}

void _wperror(const wchar_t *message)
{
    print_error(wide_text(message));
}

int _flushall(void)
{
    fflush(NULL);
    FILE *newest;
    return _IOB_ENTRIES + (int)compat_other_streams(NULL, &newest);
}

static int close_streams(bool (*test)(int descriptor))
{
    if (!COMPAT_LISTS_STREAMS) {
        fflush(NULL);
        errno = ENOSYS;
        return EOF;
    }
    int closed = 0;
    bool failed = false;
    for (FILE *newest; compat_other_streams(test, &newest) > 0; closed++)
        failed |= fclose(newest) != 0;
    return failed ? EOF : closed;
}

int _fcloseall(void)
{
    return close_streams(NULL);
}

/* What tmpfile makes: a file with no name, for reading and writing. */
static bool is_temporary(int descriptor)
{
    struct stat status;
    return fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) && status.st_nlink == 0 &&
           (fcntl(descriptor, F_GETFL) & (O_ACCMODE | O_APPEND)) == O_RDWR;
}

int _rmtmp(void)
{
    return close_streams(is_temporary);
}

/* The only limit on streams is the one on descriptors. */
int _getmaxstdio(void)
{
    struct rlimit limit;
    const bool bounded = getrlimit(RLIMIT_NOFILE, &limit) == 0 && limit.rlim_cur < INT_MAX;
    return bounded ? (int)limit.rlim_cur : INT_MAX;
}

/* Never lowers the limit, which sockets and child processes share. */
static bool allow_descriptors(int count)
{
    struct rlimit limit;
    if (count <= _getmaxstdio())
        return true;
    if (getrlimit(RLIMIT_NOFILE, &limit) != 0)
        return false;
    limit.rlim_cur = (rlim_t)count;
    return setrlimit(RLIMIT_NOFILE, &limit) == 0;
}

int _setmaxstdio(int count)
{
    const bool allowed = count >= _IOB_ENTRIES && allow_descriptors(count);
    return REQUIRE(L"_setmaxstdio", allowed, L"the count must be from 3 to the system's limit")
               ? count
               : -1;
}
