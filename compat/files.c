/* What the full profile asks about files beyond POSIX. */
#include <config.h>

#include "files.h"

#include <errno.h>
#include <limits.h>

#if HAVE___FREADAHEAD
#include <stdio_ext.h>
#endif

long long compat_creation_time(int descriptor, const char *path, const struct stat *status)
{
#if HAVE_STATX
    struct statx more;
    if (statx(descriptor, path, AT_EMPTY_PATH, STATX_BTIME, &more) == 0 &&
        (more.stx_mask & STATX_BTIME) && more.stx_btime.tv_sec != 0)
        return more.stx_btime.tv_sec;
#else
    (void)descriptor, (void)path;
#endif
#if HAVE_STRUCT_STAT_ST_BIRTHTIME
    if (status->st_birthtime > 0)
        return status->st_birthtime;
#endif
    return status->st_ctime;
}

static bool control_lock(int descriptor, struct flock *lock, bool set)
{
#ifdef F_OFD_SETLK
    return fcntl(descriptor, set ? F_OFD_SETLK : F_OFD_GETLK, lock) == 0;
#else
    (void)descriptor, (void)lock, (void)set;
    errno = ENOTSUP;
    return false;
#endif
}

bool compat_lock_set(int descriptor, struct flock *lock)
{
    return control_lock(descriptor, lock, true);
}

bool compat_lock_find(int descriptor, struct flock *lock)
{
    return control_lock(descriptor, lock, false);
}

void compat_pipe_reserve(int descriptor, unsigned size)
{
#ifdef F_SETPIPE_SZ
    if (size <= INT_MAX && fcntl(descriptor, F_GETPIPE_SZ) < (int)size)
        fcntl(descriptor, F_SETPIPE_SZ, (int)size);
#else
    (void)descriptor, (void)size;
#endif
}

bool compat_input_buffered(FILE *stream)
{
#if HAVE___FREADAHEAD
    return __freadahead(stream) > 0;
#elif HAVE_FILE__IO_READ_PTR
    /* While it reads what ungetc pushed back, glibc keeps the rest of its buffer aside. */
    enum { IN_BACKUP = 0x100 };
    return stream->_IO_read_ptr < stream->_IO_read_end ||
           ((stream->_flags & IN_BACKUP) && stream->_IO_save_base < stream->_IO_save_end);
#elif HAVE_FILE__R
    return stream->_r > 0;
#else
    (void)stream;
    return false;
#endif
}
