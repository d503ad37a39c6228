/* _utime and _futime. */
#include <config.h>

#include "full/system/file.h"

#include <fcntl.h>
#include <sys/utime.h>

/* NULL stands for the present. */
static bool convert(const wchar_t *function, const struct __utimbuf64 *given,
                    struct timespec times[2])
{
    times[0] = times[1] = (struct timespec){.tv_nsec = UTIME_NOW};
    if (!given)
        return true;
    times[0] = (struct timespec){.tv_sec = (time_t)given->actime};
    times[1] = (struct timespec){.tv_sec = (time_t)given->modtime};
    return REQUIRE(function,
                   given->actime >= 0 && given->modtime >= 0 && times[0].tv_sec == given->actime &&
                       times[1].tv_sec == given->modtime,
                   L"the times must not be before 1970, nor beyond time_t");
}

static int touch(const wchar_t *function, struct text name, const struct __utimbuf64 *given)
{
    struct timespec times[2];
    char *path = convert(function, given, times) ? file_path(function, name) : NULL;
    if (!path)
        return -1;
    struct stat status;
    const bool refused =
        stat(path, &status) == 0 && (S_ISDIR(status.st_mode) || file_read_only(&status));
    return file_path_done(path,
                          refused ? file_failure(EACCES) : utimensat(AT_FDCWD, path, times, 0));
}

int _utime64(const char *path, struct __utimbuf64 *times)
{
    return touch(L"_utime64", narrow_text(path), times);
}

int _wutime64(const wchar_t *path, struct __utimbuf64 *times)
{
    return touch(L"_wutime64", wide_text(path), times);
}

int _futime64(int descriptor, struct __utimbuf64 *given)
{
    struct timespec times[2];
    if (!file_is_open(L"_futime64", descriptor) || !convert(L"_futime64", given, times))
        return -1;
    return futimens(descriptor, times);
}
