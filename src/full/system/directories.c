/* _mkdir, _rmdir and _chdir, narrow and wide. */
#include <config.h>

#include "full/system/file.h"

#include <direct.h>
#include <unistd.h>

static int on_path(const wchar_t *function, struct text given, int (*action)(const char *path))
{
    char *path = file_path(function, given);
    return path ? file_path_done(path, action(path)) : -1;
}

static int make_directory(const char *path)
{
    return mkdir(path, S_IRWXU | S_IRWXG | S_IRWXO);
}

/* Linux would remove the working directory from under the program. */
static int remove_directory(const char *path)
{
    struct stat named, working;
    if (lstat(path, &named) != 0)
        return -1;
    if (!S_ISDIR(named.st_mode))
        return file_failure(ENOTEMPTY);
    if (stat(".", &working) == 0 && named.st_dev == working.st_dev &&
        named.st_ino == working.st_ino)
        return file_failure(EACCES);
    if (rmdir(path) == 0)
        return 0;
    return file_failure(errno == EEXIST ? ENOTEMPTY : errno);
}

int _mkdir(const char *path)
{
    return on_path(L"_mkdir", narrow_text(path), make_directory);
}

int _wmkdir(const wchar_t *path)
{
    return on_path(L"_wmkdir", wide_text(path), make_directory);
}

int _rmdir(const char *path)
{
    return on_path(L"_rmdir", narrow_text(path), remove_directory);
}

int _wrmdir(const wchar_t *path)
{
    return on_path(L"_wrmdir", wide_text(path), remove_directory);
}

int _chdir(const char *path)
{
    return on_path(L"_chdir", narrow_text(path), chdir);
}

int _wchdir(const wchar_t *path)
{
    return on_path(L"_wchdir", wide_text(path), chdir);
}
