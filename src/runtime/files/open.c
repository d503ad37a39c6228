/* Opens streams with Microsoft's modes and byte order marks. Also fopen_s and _get_osfhandle. */
#include <config.h>

#include "runtime/files/open.h"

#include "runtime/files/mode.h"
#include "runtime/handler/handler.h"
#include "runtime/malloc_h/heap.h"

#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *const marks[] = {[CCS_UTF8] = "\xEF\xBB\xBF", [CCS_UTF16LE] = "\xFF\xFE"};
static const char big_endian_mark[] = "\xFE\xFF";

/* The first bytes of a file, followed by zeros. */
struct head {
    char bytes[4];
    bool empty;
};

/* Opening a pipe or a device once more would disturb whoever is at its other end. */
static struct head read_head(const char *path)
{
    struct head head = {.empty = true};
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return head;
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor >= 0) {
        head.empty = pread(descriptor, head.bytes, sizeof head.bytes - 1, 0) <= 0;
        close(descriptor);
    }
    return head;
}

static bool starts_with(const struct head *head, const char *mark)
{
    return strncmp(head->bytes, mark, strlen(mark)) == 0;
}

/* A mark decides. Without one, UNICODE means UTF-16 only where there is no text yet. */
static enum ccs choose_encoding(enum ccs named, const struct head *head)
{
    if (starts_with(head, marks[CCS_UTF8]))
        return CCS_UTF8;
    if (starts_with(head, marks[CCS_UTF16LE]))
        return CCS_UTF16LE;
    if (named == CCS_UNICODE)
        return head->empty ? CCS_UTF16LE : CCS_UTF8;
    return named;
}

/* An empty file gets a mark, and reading or overwriting starts after one. This goes through the
   descriptor, so that the stream's first call may be of either kind. */
static bool pass_mark(FILE *stream, const struct mode *mode, const struct head *head,
                      const char *mark)
{
    struct stat status;
    const int descriptor = fileno(stream);
    if (fstat(descriptor, &status) != 0 || !S_ISREG(status.st_mode))
        return true;
    if (status.st_size == 0 && (mode->access != 'r' || mode->update))
        return fflush(stream) == 0 && compat_write_plainly(descriptor, mark, strlen(mark));
    if (starts_with(head, mark) && (mode->access == 'r' || mode->update))
        return fflush(stream) == 0 && lseek(descriptor, (off_t)strlen(mark), SEEK_SET) >= 0;
    return true;
}

static FILE *fail(FILE *stream, int error)
{
    if (stream)
        fclose(stream);
    errno = error;
    return NULL;
}

/* freopen cannot convert. It is reached from the full profile only, whose wide functions read and
   write UTF-8 on a stream of bytes. */
static FILE *open_encoded(const char *path, const struct mode *mode, FILE *reused)
{
    const struct head head = mode->access == 'w' ? (struct head){.empty = true} : read_head(path);
    const enum ccs encoding = choose_encoding(mode->encoding, &head);
    if (starts_with(&head, big_endian_mark))
        return fail(reused, EINVAL);
    if (reused ? encoding != CCS_UTF8 : !compat_fopen_converts())
        return fail(reused, ENOTSUP);
    char spelling[MODE_SIZE];
    FILE *stream = reused ? freopen(path, mode_spell(mode, CCS_NONE, spelling), reused)
                          : fopen(path, mode_spell(mode, encoding, spelling));
    return !stream || pass_mark(stream, mode, &head, marks[encoding]) ? stream
                                                                      : fail(stream, errno);
}

static FILE *open_path(const char *path, const struct mode *mode, FILE *reused)
{
    if (mode->encoding != CCS_NONE)
        return open_encoded(path, mode, reused);
    char spelling[MODE_SIZE];
    mode_spell(mode, CCS_NONE, spelling);
    return reused ? freopen(path, spelling, reused) : fopen(path, spelling);
}

static bool mode_usable(const wchar_t *function, struct text text, struct mode *mode)
{
    return REQUIRE(function, mode_parse(text, mode), L"the mode must be valid");
}

FILE *open_again(const wchar_t *function, struct text path, struct text mode_text, FILE *reused)
{
    struct mode mode;
    if (!REQUIRE(function, path.units, L"the path must not be NULL") ||
        !mode_usable(function, mode_text, &mode))
        return NULL;
    char *narrow_path = duplicate_text(path, NARROW, TEMPORARY);
    if (!narrow_path)
        return fail(reused, errno);
    FILE *stream = open_path(narrow_path, &mode, reused);
    if (stream && mode.temporary)
        unlink(narrow_path);
    compat_free(narrow_path);
    return stream;
}

FILE *open_by_name(const wchar_t *function, struct text path, struct text mode)
{
    return open_again(function, path, mode, NULL);
}

static bool descriptor_usable(const wchar_t *function, int descriptor)
{
    if (fcntl(descriptor, F_GETFD) != -1)
        return true;
    REJECT(function, L"the descriptor must be open", EBADF);
    return false;
}

FILE *open_by_descriptor(const wchar_t *function, int descriptor, struct text mode_text)
{
    struct mode mode;
    if (!mode_usable(function, mode_text, &mode) || !descriptor_usable(function, descriptor))
        return NULL;
    if (mode.encoding != CCS_NONE && mode.encoding != CCS_UTF8)
        return fail(NULL, ENOTSUP);
    char spelling[MODE_SIZE];
    return fdopen(descriptor, mode_spell(&mode, CCS_NONE, spelling));
}

static errno_t open_checked(const wchar_t *function, FILE **stream, struct text path,
                            struct text mode)
{
    if (!REQUIRE(function, stream && path.units && mode.units, L"no argument may be NULL"))
        return EINVAL;
    /* The handler may not return. */
    *stream = NULL;
    *stream = open_by_name(function, path, mode);
    return *stream ? 0 : errno;
}

errno_t fopen_s(FILE **stream, const char *path, const char *mode)
{
    return open_checked(L"fopen_s", stream, narrow_text(path), narrow_text(mode));
}

errno_t _wfopen_s(FILE **stream, const wchar_t *path, const wchar_t *mode)
{
    return open_checked(L"_wfopen_s", stream, wide_text(path), wide_text(mode));
}

/* A handle is the descriptor itself. */
intptr_t _get_osfhandle(int descriptor)
{
    return descriptor_usable(L"_get_osfhandle", descriptor) ? descriptor : -1;
}
