/* _searchenv: finding a file in the folders that a variable lists. */
#include <config.h>

#include "full/strings/result.h"
#include "full/strings/variables.h"

#include <limits.h>
#include <unistd.h>

static bool exists_in(char path[PATH_MAX], const char *folder, size_t length, struct text file)
{
    struct sink sink = sink_over(path, PATH_MAX, NARROW);
    sink_append(&sink, narrow_text(folder), length);
    sink_repeat(&sink, '/', length > 0 && folder[length - 1] != '/');
    sink_append_string(&sink, file);
    sink_finish(&sink);
    return !sink.error && !sink_overflowed(&sink) && access(path, F_OK) == 0;
}

/* The working directory comes first. The list may be written as here or as on Windows. */
static bool locate(char path[PATH_MAX], struct text file, const char *folders)
{
    if (text_unit(file, 0) == 0)
        return false;
    char relative[PATH_MAX];
    if (exists_in(relative, "", 0, file))
        return _fullpath(path, relative, PATH_MAX) != NULL;
    while (folders && *folders) {
        const size_t length = strcspn(folders, ":;");
        if (exists_in(path, folders, length, file))
            return true;
        folders += length + (folders[length] != '\0');
    }
    return false;
}

static errno_t search(struct target target, size_t capacity, const void *file, const void *name)
{
    if (!target_usable(target) ||
        !REQUIRE(target.function, file && name, L"the file and the name must not be NULL"))
        return EINVAL;
    char path[PATH_MAX];
    const char *folders = variable_value((struct text){name, target.width});
    const bool found = locate(path, (struct text){file, target.width}, folders);
    struct sink sink = sink_over(target.units, capacity, target.width);
    if (found)
        sink_append_string(&sink, narrow_text(path));
    else
        sink.error = ENOENT;
    return result_finish(target, &sink, REFUSE_OVERFLOW);
}

errno_t _searchenv_s(const char *file, const char *name, char *path, size_t size)
{
    return search((struct target){L"_searchenv_s", path, size, NARROW}, size, file, name);
}

void _searchenv(const char *file, const char *name, char *path)
{
    search((struct target){L"_searchenv", path, TARGET_UNBOUNDED, NARROW}, _MAX_PATH, file, name);
}

errno_t _wsearchenv_s(const wchar_t *file, const wchar_t *name, wchar_t *path, size_t size)
{
    return search((struct target){L"_wsearchenv_s", path, size, WIDE}, size, file, name);
}

void _wsearchenv(const wchar_t *file, const wchar_t *name, wchar_t *path)
{
    search((struct target){L"_wsearchenv", path, TARGET_UNBOUNDED, WIDE}, _MAX_PATH, file, name);
}
