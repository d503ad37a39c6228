/* The position in an open file, and its length. */
#include <config.h>

#include "full/system/file.h"

#include <io.h>
#include <limits.h>

static long long seek(const wchar_t *function, int descriptor, long long offset, int origin)
{
    if (!REQUIRE(function, origin == SEEK_SET || origin == SEEK_CUR || origin == SEEK_END,
                 L"the origin must be SEEK_SET, SEEK_CUR or SEEK_END"))
        return -1;
    return file_result(function, descriptor, lseek(descriptor, offset, origin));
}

static long as_long(long long value)
{
    return (long)value == value ? (long)value : file_failure(EINVAL);
}

long long _lseeki64(int descriptor, long long offset, int origin)
{
    return seek(L"_lseeki64", descriptor, offset, origin);
}

/* A position that long cannot hold is not moved to. */
long _lseek(int descriptor, long offset, int origin)
{
    const off_t before = sizeof(long) < sizeof(off_t) ? lseek(descriptor, 0, SEEK_CUR) : 0;
    const long long position = seek(L"_lseek", descriptor, offset, origin);
    if ((long)position != position)
        lseek(descriptor, before, SEEK_SET);
    return as_long(position);
}

long long _telli64(int descriptor)
{
    return seek(L"_telli64", descriptor, 0, SEEK_CUR);
}

long _tell(int descriptor)
{
    return as_long(seek(L"_tell", descriptor, 0, SEEK_CUR));
}

static long long length_of(const wchar_t *function, int descriptor)
{
    struct stat status;
    return file_result(function, descriptor, fstat(descriptor, &status)) == 0 ? status.st_size : -1;
}

long long _filelengthi64(int descriptor)
{
    return length_of(L"_filelengthi64", descriptor);
}

long _filelength(int descriptor)
{
    return as_long(length_of(L"_filelength", descriptor));
}

int _eof(int descriptor)
{
    const long long position = seek(L"_eof", descriptor, 0, SEEK_CUR);
    const long long length = position < 0 ? -1 : length_of(L"_eof", descriptor);
    return length < 0 ? -1 : position == length;
}

static errno_t resize(const wchar_t *function, int descriptor, long long size)
{
    if (!file_is_open(function, descriptor) ||
        !REQUIRE(function, size >= 0, L"the size must not be negative"))
        return errno;
    if ((fcntl(descriptor, F_GETFL) & O_ACCMODE) == O_RDONLY)
        return errno = EACCES;
    return ftruncate(descriptor, size) == 0 ? 0 : errno;
}

int _chsize(int descriptor, long size)
{
    return resize(L"_chsize", descriptor, size) == 0 ? 0 : -1;
}

errno_t _chsize_s(int descriptor, long long size)
{
    return resize(L"_chsize_s", descriptor, size);
}
