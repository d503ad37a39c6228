/* The rules that the functions on paths and descriptors share. */
#ifndef FULL_SYSTEM_FILE_H
#define FULL_SYSTEM_FILE_H

#include "runtime/format/text.h"
#include "runtime/handler/handler.h"

#include <sys/stat.h>

/* A narrow copy for file_path_done, or NULL with errno set. NULL text runs the handler. */
char *file_path(const wchar_t *function, struct text path);

/* Frees the copy and returns the result. After -1, errno is the one that Windows has. */
int file_path_done(char *path, int result);

/* False, after the handler has run with EBADF, if the descriptor is not open. */
bool file_is_open(const wchar_t *function, int descriptor);

/* Returns the result of a system call. If that failed for a closed descriptor, the handler runs. */
long long file_result(const wchar_t *function, int descriptor, long long result);

/* Windows' read-only attribute, which binds an administrator too. */
static inline bool file_read_only(const struct stat *status)
{
    return S_ISREG(status->st_mode) && !(status->st_mode & S_IWUSR);
}

static inline int file_failure(int error)
{
    errno = error;
    return -1;
}

#endif
