/* _getcwd and _fullpath, narrow and wide. */
#include <config.h>

#include "runtime/malloc_h/heap.h"

#include "runtime/aligned/aligned.h"
#include "runtime/format/sink.h"
#include "runtime/handler/handler.h"

#include <unistd.h>

/* The working directory, in a temporary block that has spare bytes after it. */
static char *working_directory(size_t spare)
{
    for (size_t size = _MAX_PATH;; size *= 2) {
        char *path = plain_resize(NULL, size + spare, false, TEMPORARY);
        if (!path || getcwd(path, size))
            return path;
        compat_free(path);
        if (errno != ERANGE)
            return NULL;
    }
}

/* Removes ".", ".." and repeated slashes from an absolute path by its spelling alone, as Windows
   does: the file need not exist, and links are not followed. A final slash stays. */
static void simplify(char *path)
{
    const bool final_slash = path[strlen(path) - 1] == '/';
    size_t length = 0;
    for (const char *name = path; *(name += strspn(name, "/"));) {
        const size_t size = strcspn(name, "/");
        if (size == 2 && name[0] == '.' && name[1] == '.') {
            while (length > 0 && path[--length] != '/')
                continue;
        } else if (size != 1 || name[0] != '.') {
            path[length++] = '/';
            memmove(path + length, name, size);
            length += size;
        }
        name += size;
    }
    if (length == 0 || final_slash)
        path[length++] = '/';
    path[length] = '\0';
}

static char *absolute_path(struct text path)
{
    char *given = duplicate_text(path, NARROW, TEMPORARY);
    if (!given || given[0] == '/')
        return given;
    char *joined = working_directory(strlen(given) + 1);
    if (joined)
        memcpy(stpcpy(joined + strlen(joined), "/"), given, strlen(given) + 1);
    compat_free(given);
    return joined;
}

/* Puts a temporary path into the caller's buffer, or into a new one of at least that size, and
   frees it. A buffer that is too small is left as it was. */
static void *deliver(char *path, void *buffer, size_t size, enum width width,
                     const struct origin *origin)
{
    if (!path)
        return NULL;
    struct sink sink = sink_over(NULL, 0, width);
    sink_append_string(&sink, narrow_text(path));
    const size_t needed = (size_t)sink.length + 1;
    int error = sink.error;
    if (!error && buffer && needed > size)
        error = ERANGE;
    if (!error && !buffer) {
        buffer =
            plain_resize(NULL, array_size(needed > size ? needed : size, width), false, origin);
        error = buffer ? 0 : ENOMEM;
    }
    if (!error) {
        sink = sink_over(buffer, needed, width);
        sink_append_string(&sink, narrow_text(path));
        sink_finish(&sink);
    }
    free(path);
    if (error)
        errno = error;
    return error ? NULL : buffer;
}

void *path_of_directory(const wchar_t *function, void *buffer, int size, enum width width,
                        const struct origin *origin)
{
    if (!REQUIRE(function, size > 0 || (size == 0 && !buffer), L"the size must be positive"))
        return NULL;
    return deliver(working_directory(0), buffer, (size_t)size, width, origin);
}

void *path_made_absolute(const wchar_t *function, void *buffer, size_t size, struct text path,
                         const struct origin *origin)
{
    if (!REQUIRE(function, size > 0 || !buffer, L"the size must be positive"))
        return NULL;
    char *absolute = path.units && text_unit(path, 0) ? absolute_path(path) : working_directory(0);
    if (absolute)
        simplify(absolute);
    return deliver(absolute, buffer, buffer ? size : 0, path.width, origin);
}

char *_getcwd(char *buffer, int size)
{
    return path_of_directory(L"_getcwd", buffer, size, NARROW, PLAIN_ORIGIN);
}

wchar_t *_wgetcwd(wchar_t *buffer, int size)
{
    return path_of_directory(L"_wgetcwd", buffer, size, WIDE, PLAIN_ORIGIN);
}

char *_fullpath(char *buffer, const char *path, size_t size)
{
    return path_made_absolute(L"_fullpath", buffer, size, narrow_text(path), PLAIN_ORIGIN);
}

wchar_t *_wfullpath(wchar_t *buffer, const wchar_t *path, size_t size)
{
    return path_made_absolute(L"_wfullpath", buffer, size, wide_text(path), PLAIN_ORIGIN);
}
