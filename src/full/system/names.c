/* What is done to a file by its name: _access, _chmod, _unlink and _wrename. And _umask. */
#include <config.h>

#include "full/system/file.h"

#include <io.h>
#include <stdatomic.h>

enum { READ_ACCESS = 4, WRITE_ACCESS = 2, ALL_WRITE = S_IWUSR | S_IWGRP | S_IWOTH };

static int check_access(const char *path, int mode)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return -1;
    if ((mode & WRITE_ACCESS) && file_read_only(&status))
        return file_failure(EACCES);
    const int wanted = (mode & READ_ACCESS ? R_OK : 0) | (mode & WRITE_ACCESS ? W_OK : 0);
    return wanted ? faccessat(AT_FDCWD, path, wanted, AT_EACCESS) : 0;
}

static int access_of(const wchar_t *function, struct text given, int mode)
{
    if (!REQUIRE(function, (mode & ~(READ_ACCESS | WRITE_ACCESS)) == 0,
                 L"the mode must be 0, 2, 4 or 6"))
        return -1;
    char *path = file_path(function, given);
    return path ? file_path_done(path, check_access(path, mode)) : -1;
}

int _access(const char *path, int mode)
{
    return access_of(L"_access", narrow_text(path), mode);
}

int _waccess(const wchar_t *path, int mode)
{
    return access_of(L"_waccess", wide_text(path), mode);
}

errno_t _access_s(const char *path, int mode)
{
    return access_of(L"_access_s", narrow_text(path), mode) == 0 ? 0 : errno;
}

errno_t _waccess_s(const wchar_t *path, int mode)
{
    return access_of(L"_waccess_s", wide_text(path), mode) == 0 ? 0 : errno;
}

/* Windows changes one attribute, so the bits that it has no name for stay. */
static int set_writable(const char *path, bool writable)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return -1;
    const mode_t mode = (status.st_mode & ~(mode_t)S_IFMT) | S_IRUSR;
    return chmod(path, writable ? mode | S_IWUSR : mode & ~(mode_t)ALL_WRITE);
}

static int change_mode(const wchar_t *function, struct text given, int permission)
{
    char *path = file_path(function, given);
    return path ? file_path_done(path, set_writable(path, permission & _S_IWRITE)) : -1;
}

int _chmod(const char *path, int permission)
{
    return change_mode(L"_chmod", narrow_text(path), permission);
}

int _wchmod(const wchar_t *path, int permission)
{
    return change_mode(L"_wchmod", wide_text(path), permission);
}

/* The bits for the group and for others stay, and _S_IREAD is only remembered. */
int _umask(int mask)
{
    static atomic_int read_bit;
    const mode_t previous = umask(S_IRWXG | S_IRWXO);
    umask((previous & ~(mode_t)S_IWUSR) | (mode_t)(mask & _S_IWRITE));
    return (int)(previous & S_IWUSR) | atomic_exchange(&read_bit, mask & _S_IREAD);
}

errno_t _umask_s(int mask, int *previous)
{
    if (!REQUIRE(L"_umask_s", previous, L"the place for the old mask must not be NULL") ||
        !REQUIRE(L"_umask_s", (mask & ~(_S_IREAD | _S_IWRITE)) == 0,
                 L"the mask must be made of _S_IREAD and _S_IWRITE"))
        return EINVAL;
    *previous = _umask(mask);
    return 0;
}

static int remove_file(const wchar_t *function, struct text given)
{
    char *path = file_path(function, given);
    if (!path)
        return -1;
    struct stat status;
    const bool protected = lstat(path, &status) == 0 && file_read_only(&status);
    return file_path_done(path, protected ? file_failure(EACCES) : unlink(path));
}

int _unlink(const char *path)
{
    return remove_file(L"_unlink", narrow_text(path));
}

int _wunlink(const wchar_t *path)
{
    return remove_file(L"_wunlink", wide_text(path));
}

int _wremove(const wchar_t *path)
{
    return remove_file(L"_wremove", wide_text(path));
}

/* Windows never replaces another file. */
static int rename_file(const char *from, const char *to)
{
    struct stat source, target;
    if (lstat(from, &source) != 0)
        return -1;
    if (lstat(to, &target) == 0 &&
        (source.st_dev != target.st_dev || source.st_ino != target.st_ino))
        return file_failure(EACCES);
    return rename(from, to);
}

int _wrename(const wchar_t *wide_from, const wchar_t *wide_to)
{
    if (!REQUIRE(L"_wrename", wide_from && wide_to, L"the paths must not be NULL"))
        return -1;
    char *from = file_path(L"_wrename", wide_text(wide_from));
    char *to = from ? file_path(L"_wrename", wide_text(wide_to)) : NULL;
    return file_path_done(from, to ? file_path_done(to, rename_file(from, to)) : -1);
}
