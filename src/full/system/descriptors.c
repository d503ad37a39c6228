/* Making, copying and closing descriptors, and what is asked of the device behind one. */
#include <config.h>

#include "files.h"
#include "full/system/file.h"
#include "full/system/translation.h"

#include <io.h>
#include <limits.h>

static void adopt(int descriptor, int flags)
{
    if (flags & _O_NOINHERIT)
        fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    if (flags & _O_APPEND)
        fcntl(descriptor, F_SETFL, fcntl(descriptor, F_GETFL) | O_APPEND);
    translation_set(descriptor, translation_in(flags));
}

/* A handle is the descriptor itself. */
int _open_osfhandle(intptr_t handle, int flags)
{
    if (handle < 0 || (uintptr_t)handle > INT_MAX || fcntl((int)handle, F_GETFD) == -1)
        return file_failure(EBADF);
    adopt((int)handle, flags);
    return (int)handle;
}

int _pipe(int *descriptors, unsigned size, int flags)
{
    if (!REQUIRE(L"_pipe", descriptors, L"the place for the descriptors must not be NULL"))
        return -1;
    descriptors[0] = descriptors[1] = -1;
    if (!REQUIRE(L"_pipe", !(flags & ~(_O_NOINHERIT | TRANSLATION_FLAGS)) && translation_in(flags),
                 L"the flags must be made of _O_NOINHERIT and one translation mode") ||
        pipe(descriptors) != 0)
        return -1;
    compat_pipe_reserve(descriptors[1], size);
    adopt(descriptors[0], flags);
    adopt(descriptors[1], flags);
    return 0;
}

int _dup(int descriptor)
{
    const int copy = (int)file_result(L"_dup", descriptor, dup(descriptor));
    if (copy >= 0)
        translation_set(copy, translation_of(descriptor));
    return copy;
}

int _dup2(int descriptor, int copy)
{
    if (dup2(descriptor, copy) < 0) {
        if (errno == EBADF)
            REJECT(L"_dup2", L"the first descriptor must be open, and the second in range", EBADF);
        return -1;
    }
    translation_set(copy, translation_of(descriptor));
    return 0;
}

int _close(int descriptor)
{
    if (!file_is_open(L"_close", descriptor))
        return -1;
    translation_set(descriptor, _O_TEXT);
    return close(descriptor);
}

/* Windows gives EBADF for whatever it cannot flush, such as a console. */
int _commit(int descriptor)
{
    const int result = (int)file_result(L"_commit", descriptor, fsync(descriptor));
    return result != 0 && errno == EINVAL ? file_failure(EBADF) : result;
}

int _isatty(int descriptor)
{
    const int saved = errno;
    if (!file_is_open(L"_isatty", descriptor))
        return 0;
    const int terminal = isatty(descriptor);
    errno = saved;
    return terminal;
}
