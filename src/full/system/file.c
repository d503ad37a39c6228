/* The rules that the functions on paths and descriptors share. */
#include <config.h>

#include "full/system/file.h"

#include "runtime/malloc_h/heap.h"

#include <fcntl.h>

char *file_path(const wchar_t *function, struct text path)
{
    if (!REQUIRE(function, path.units, L"the path must not be NULL"))
        return NULL;
    return duplicate_text(path, NARROW, TEMPORARY);
}

int file_path_done(char *path, int result)
{
    compat_free(path);
    if (result == -1 && errno == ENOTDIR)
        errno = ENOENT;
    else if (result == -1 && (errno == EISDIR || errno == EPERM || errno == EROFS ||
                              errno == EBUSY || errno == ETXTBSY))
        errno = EACCES;
    return result;
}

bool file_is_open(const wchar_t *function, int descriptor)
{
    if (fcntl(descriptor, F_GETFD) != -1)
        return true;
    REJECT(function, L"the descriptor must be open", EBADF);
    return false;
}

long long file_result(const wchar_t *function, int descriptor, long long result)
{
    if (result == -1 && errno == EBADF)
        file_is_open(function, descriptor);
    return result;
}
