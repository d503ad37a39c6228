/* The other ways to open a stream. */
#include <config.h>

#include "full/formats/posix.h"
#include "full/system/sharing.h"
#include "runtime/files/mode.h"
#include "runtime/files/open.h"
#include "runtime/format/stream.h"
#include "runtime/malloc_h/heap.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static bool path_usable(const wchar_t *function, struct text path)
{
    return REQUIRE(function, path.units && text_unit(path, 0) != 0,
                   L"the path must not be NULL or empty");
}

/* A mode that needs nothing of Microsoft's goes to the system, with any letters of its own. */
static FILE *open_plain(const wchar_t *function, const char *path, const char *mode_text,
                        FILE *reused)
{
    struct mode mode;
    const bool is_microsofts = mode_parse(narrow_text(mode_text), &mode) &&
                               (mode.encoding != CCS_NONE || mode.temporary || mode.no_inherit);
    if (is_microsofts || !mode_text || (!path && !reused))
        return open_again(function, narrow_text(path), narrow_text(mode_text), reused);
    return posix_open(path, mode_text, reused);
}

FILE *fopen(const char *path, const char *mode)
{
    return open_plain(L"fopen", path, mode, NULL);
}

FILE *freopen(const char *path, const char *mode, FILE *stream)
{
    return stream_usable(L"freopen", stream) ? open_plain(L"freopen", path, mode, stream) : NULL;
}

FILE *_wfopen(const wchar_t *path, const wchar_t *mode)
{
    return open_by_name(L"_wfopen", wide_text(path), wide_text(mode));
}

/* Opening a file for writing empties it, so its other users are asked first. */
static bool may_overwrite(struct text path, const struct mode *mode, int sharing)
{
    char *name = duplicate_text(path, NARROW, TEMPORARY);
    struct stat status;
    const bool is_file = name && stat(name, &status) == 0 && S_ISREG(status.st_mode);
    const int descriptor =
        is_file ? open(name, (mode->update ? O_RDWR : O_WRONLY) | O_CLOEXEC) : -1;
    compat_free(name);
    if (descriptor < 0)
        return true;
    const bool allowed = sharing_claim(descriptor, sharing);
    close(descriptor);
    return allowed;
}

static FILE *open_shared(const wchar_t *function, struct text path, struct text mode_text,
                         int sharing)
{
    struct mode mode;
    if (!path_usable(function, path) ||
        !REQUIRE(function, sharing_valid(sharing), L"the sharing flag must be an _SH_ constant"))
        return NULL;
    if (!mode_parse(mode_text, &mode) || mode.access != 'w' ||
        may_overwrite(path, &mode, sharing)) {
        FILE *stream = open_by_name(function, path, mode_text);
        if (!stream || sharing_claim(fileno(stream), sharing))
            return stream;
        fclose(stream);
    }
    errno = EACCES;
    return NULL;
}

FILE *_fsopen(const char *path, const char *mode, int sharing)
{
    return open_shared(L"_fsopen", narrow_text(path), narrow_text(mode), sharing);
}

FILE *_wfsopen(const wchar_t *path, const wchar_t *mode, int sharing)
{
    return open_shared(L"_wfsopen", wide_text(path), wide_text(mode), sharing);
}

FILE *_fdopen(int descriptor, const char *mode)
{
    return open_by_descriptor(L"_fdopen", descriptor, narrow_text(mode));
}

FILE *_wfdopen(int descriptor, const wchar_t *mode)
{
    return open_by_descriptor(L"_wfdopen", descriptor, wide_text(mode));
}

static errno_t reopen(const wchar_t *function, FILE **result, struct text path, struct text mode,
                      FILE *stream)
{
    if (!REQUIRE(function, result, L"the place for the stream must not be NULL"))
        return EINVAL;
    *result = NULL;
    if (stream_usable(function, stream) && path_usable(function, path))
        *result = open_again(function, path, mode, stream);
    return *result ? 0 : errno;
}

errno_t freopen_s(FILE **result, const char *path, const char *mode, FILE *stream)
{
    return reopen(L"freopen_s", result, narrow_text(path), narrow_text(mode), stream);
}

errno_t _wfreopen_s(FILE **result, const wchar_t *path, const wchar_t *mode, FILE *stream)
{
    return reopen(L"_wfreopen_s", result, wide_text(path), wide_text(mode), stream);
}

FILE *_wfreopen(const wchar_t *path, const wchar_t *mode, FILE *stream)
{
    FILE *result;
    reopen(L"_wfreopen", &result, wide_text(path), wide_text(mode), stream);
    return result;
}

static FILE *open_pipe(const wchar_t *function, struct text command, struct text mode_text)
{
    struct mode mode;
    if (!REQUIRE(function, command.units, L"the command must not be NULL") ||
        !REQUIRE(function,
                 mode_parse(mode_text, &mode) && mode.access != 'a' && !mode.update &&
                     mode.encoding == CCS_NONE,
                 L"the mode must be r or w, and then perhaps b or t"))
        return NULL;
    char *narrow_command = duplicate_text(command, NARROW, TEMPORARY);
    FILE *stream = narrow_command ? popen(narrow_command, mode.access == 'r' ? "r" : "w") : NULL;
    compat_free(narrow_command);
    return stream;
}

FILE *_popen(const char *command, const char *mode)
{
    return open_pipe(L"_popen", narrow_text(command), narrow_text(mode));
}

FILE *_wpopen(const wchar_t *command, const wchar_t *mode)
{
    return open_pipe(L"_wpopen", wide_text(command), wide_text(mode));
}

/* The command's exit code, as on Windows, and for a signal what a shell would give. */
int _pclose(FILE *stream)
{
    const int status = stream_usable(L"_pclose", stream) ? pclose(stream) : -1;
    if (status == -1)
        return -1;
    return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}
