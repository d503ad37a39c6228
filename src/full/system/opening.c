/* _open, _sopen, _sopen_s and _creat, narrow and wide. */
#include <config.h>

#include "full/system/file.h"
#include "full/system/sharing.h"
#include "full/system/translation.h"

#include <io.h>

enum { ALL_READ = 0444, ALL_READ_WRITE = 0666, NOT_FOR_OPEN = TRANSLATION_FLAGS | _O_TEMPORARY };

struct opening {
    int flags, sharing, permission;
};

static const char utf8_mark[] = "\xEF\xBB\xBF", utf16_mark[] = "\xFF\xFE";

static bool writes(int flags)
{
    return (flags & O_ACCMODE) != O_RDONLY;
}

/* Microsoft's two bits make the file that fopen would. Portable code's bits are taken as given. */
static mode_t creation_mode(int permission)
{
    if (permission & (S_IRWXG | S_IRWXO))
        return (mode_t)permission & (S_IRWXU | S_IRWXG | S_IRWXO);
    return permission & _S_IWRITE ? ALL_READ_WRITE : ALL_READ;
}

/* The Unicode mode that a file's byte-order mark names, or 0. */
static int marked_mode(const char *path)
{
    char start[sizeof utf8_mark] = "";
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return 0;
    const bool got_bytes = read(descriptor, start, sizeof start - 1) > 0;
    close(descriptor);
    if (got_bytes && strcmp(start, utf8_mark) == 0)
        return _O_U8TEXT;
    return got_bytes && strncmp(start, utf16_mark, strlen(utf16_mark)) == 0 ? _O_U16TEXT : 0;
}

/* Moves past the byte-order mark, or gives an empty file one. Returns the mode, or 0. */
static int pass_mark(int descriptor, const char *path, int flags, bool empty)
{
    const int marked = empty ? 0 : marked_mode(path);
    int mode = translation_in(flags);
    if (mode == _O_WTEXT && marked)
        mode = marked;
    else if (mode == _O_WTEXT)
        mode = writes(flags) ? _O_U16TEXT : _O_U8TEXT;
    const char *mark = mode == _O_U8TEXT ? utf8_mark : utf16_mark;
    if (marked == mode)
        lseek(descriptor, (off_t)strlen(mark), SEEK_SET);
    return empty && writes(flags) && !compat_write(descriptor, mark, strlen(mark)) ? 0 : mode;
}

/* Truncation waits until the share modes have allowed the open, so a refusal loses nothing. */
static bool prepare(int descriptor, const char *path, struct opening how)
{
    struct stat status;
    if (fstat(descriptor, &status) != 0 || !sharing_claim(descriptor, how.sharing))
        return false;
    int mode = translation_in(how.flags);
    if (S_ISREG(status.st_mode)) {
        const bool truncates = how.flags & O_TRUNC;
        if (truncates && !file_read_only(&status) &&
            (writes(how.flags) ? ftruncate(descriptor, 0) : truncate(path, 0)) != 0)
            return false;
        if (mode & UNICODE_FLAGS)
            mode = pass_mark(descriptor, path, how.flags, truncates || status.st_size == 0);
        if (!mode || ((how.flags & _O_TEMPORARY) && unlink(path) != 0))
            return false;
    }
    return translation_set(descriptor, mode);
}

/* What Windows refuses and the system would allow. */
static int refusal(const char *path, int flags)
{
    struct stat status;
    if ((flags & O_TRUNC) && !(flags & O_CREAT) && !writes(flags))
        return EINVAL;
    if (((flags & O_CREAT) && (flags & O_EXCL)) || stat(path, &status) != 0)
        return 0;
    const bool changes = writes(flags) || (flags & (O_TRUNC | _O_TEMPORARY));
    return S_ISDIR(status.st_mode) || (changes && file_read_only(&status)) ? EACCES : 0;
}

static int open_path(const char *path, struct opening how)
{
    const int saved = errno;
    const int error = refusal(path, how.flags);
    if (error)
        return file_failure(error);
    const int descriptor =
        open(path, how.flags & ~(NOT_FOR_OPEN | O_TRUNC), creation_mode(how.permission));
    if (descriptor < 0)
        return -1;
    if (!prepare(descriptor, path, how)) {
        const int failure = errno;
        close(descriptor);
        return file_failure(failure);
    }
    errno = saved;
    return descriptor;
}

static int open_file(const wchar_t *function, struct text given, struct opening how)
{
    if (!REQUIRE(function,
                 (how.flags & (O_WRONLY | O_RDWR)) != (O_WRONLY | O_RDWR) &&
                     translation_in(how.flags),
                 L"the flags must name one kind of access, and at most one translation mode") ||
        !REQUIRE(function, sharing_valid(how.sharing), L"the share mode must be an _SH_ constant"))
        return -1;
    char *path = file_path(function, given);
    return path ? file_path_done(path, open_path(path, how)) : -1;
}

/* The permission is there only when the file may be made. */
#define DEFINE_VARIADIC(name, make_text, parameters, last, sharing)                                \
    int name(MSVCCOMPAT_LIST parameters, ...)                                                      \
    {                                                                                              \
        va_list rest;                                                                              \
        va_start(rest, last);                                                                      \
        const int permission = flags & O_CREAT ? va_arg(rest, int) : 0;                            \
        va_end(rest);                                                                              \
        return open_file(L"" #name, make_text(path),                                               \
                         (struct opening){flags, sharing, permission});                            \
    }

/* clang-format off */
DEFINE_VARIADIC(_open, narrow_text, (const char *path, int flags), flags, _SH_DENYNO)
DEFINE_VARIADIC(_wopen, wide_text, (const wchar_t *path, int flags), flags, _SH_DENYNO)
DEFINE_VARIADIC(_sopen, narrow_text, (const char *path, int flags, int sharing), sharing, sharing)
DEFINE_VARIADIC(_wsopen, wide_text, (const wchar_t *path, int flags, int sharing), sharing, sharing)
/* clang-format on */

static errno_t open_checked(const wchar_t *function, int *descriptor, struct text path,
                            struct opening how)
{
    if (!REQUIRE(function, descriptor, L"the place for the descriptor must not be NULL"))
        return EINVAL;
    *descriptor = -1;
    if (!REQUIRE(function, (how.permission & ~(_S_IREAD | _S_IWRITE)) == 0,
                 L"the permission must be made of _S_IREAD and _S_IWRITE"))
        return EINVAL;
    *descriptor = open_file(function, path, how);
    return *descriptor < 0 ? errno : 0;
}

errno_t _sopen_s(int *descriptor, const char *path, int flags, int sharing, int permission)
{
    return open_checked(L"_sopen_s", descriptor, narrow_text(path),
                        (struct opening){flags, sharing, permission});
}

errno_t _wsopen_s(int *descriptor, const wchar_t *path, int flags, int sharing, int permission)
{
    return open_checked(L"_wsopen_s", descriptor, wide_text(path),
                        (struct opening){flags, sharing, permission});
}

static struct opening creation(int permission)
{
    return (struct opening){O_RDWR | O_CREAT | O_TRUNC, _SH_DENYNO, permission};
}

int _creat(const char *path, int permission)
{
    return open_file(L"_creat", narrow_text(path), creation(permission));
}

int _wcreat(const wchar_t *path, int permission)
{
    return open_file(L"_wcreat", wide_text(path), creation(permission));
}
