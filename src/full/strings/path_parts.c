/* _splitpath and _makepath. They work on text alone, so they know drives and both separators. */
#include <config.h>

#include "full/strings/result.h"

enum { DRIVE, FOLDER, NAME, EXTENSION, PARTS };

static bool is_separator(uint32_t unit)
{
    return unit == '/' || unit == '\\';
}

/* Part i lies from bounds[i] up to bounds[i + 1]. */
static void find_parts(struct text path, size_t bounds[PARTS + 1])
{
    const size_t length = text_length(path, SIZE_MAX);
    bounds[DRIVE] = 0;
    bounds[FOLDER] = bounds[NAME] = length >= 2 && text_unit(path, 1) == ':' ? 2 : 0;
    bounds[EXTENSION] = bounds[PARTS] = length;
    for (size_t i = bounds[FOLDER]; i < length; i++) {
        if (text_unit(path, i) == '.')
            bounds[EXTENSION] = i;
        if (is_separator(text_unit(path, i))) {
            bounds[NAME] = i + 1;
            bounds[EXTENSION] = length;
        }
    }
}

struct split {
    const wchar_t *function;
    void *buffers[PARTS];
    size_t sizes[PARTS];
};

static void empty_parts(const struct split *split, enum width width)
{
    for (size_t i = 0; i < PARTS; i++)
        if (split->buffers[i] && split->sizes[i] > 0)
            text_store(split->buffers[i], width, 0, 0);
}

/* Does not fill the buffers, which the unchecked functions allow to be smaller than stated. */
static errno_t split_path(struct text path, const struct split *split)
{
    bool valid = path.units != NULL;
    for (size_t i = 0; i < PARTS; i++)
        valid &= (split->buffers[i] != NULL) == (split->sizes[i] > 0);
    if (!valid) {
        empty_parts(split, path.width);
        return REJECT(split->function,
                      L"there must be a path, and for each part a buffer and a size or neither",
                      EINVAL);
    }
    size_t bounds[PARTS + 1];
    find_parts(path, bounds);
    for (size_t i = 0; i < PARTS; i++) {
        struct sink sink = sink_over(split->buffers[i], split->sizes[i], path.width);
        sink_append(&sink, text_skip(path, bounds[i]), bounds[i + 1] - bounds[i]);
        sink_finish(&sink);
        if (sink.buffer && sink_overflowed(&sink)) {
            empty_parts(split, path.width);
            return errno = ERANGE;
        }
    }
    return 0;
}

static errno_t split_checked(struct text path, const struct split *split)
{
    const errno_t error = split_path(path, split);
    for (size_t i = 0; i < PARTS && error == 0; i++) {
        const struct target part = {split->function, split->buffers[i], split->sizes[i],
                                    path.width};
        if (part.units)
            target_end(part, text_length((struct text){part.units, part.width}, part.size));
    }
    return error;
}

static void split_unchecked(struct text path, struct split *split)
{
    static const size_t sizes[PARTS] = {_MAX_DRIVE, _MAX_DIR, _MAX_FNAME, _MAX_EXT};
    for (size_t i = 0; i < PARTS; i++)
        split->sizes[i] = split->buffers[i] ? sizes[i] : 0;
    split_path(path, split);
}

/* A path that is already written in Windows' way stays so. Any other should open a file here. */
static char separator_for(bool has_drive, struct text folder, size_t length)
{
    while (length-- > 0)
        if (is_separator(text_unit(folder, length)))
            return text_unit(folder, length) == '/' && !has_drive ? '/' : '\\';
    return has_drive ? '\\' : '/';
}

static errno_t make_path(struct target target, const void *const units[PARTS])
{
    if (!target_usable(target))
        return EINVAL;
    struct text parts[PARTS];
    size_t lengths[PARTS];
    for (size_t i = 0; i < PARTS; i++) {
        parts[i] = (struct text){units[i], target.width};
        lengths[i] = units[i] ? text_length(parts[i], i == DRIVE ? 1 : SIZE_MAX) : 0;
    }
    struct sink sink = result_sink(target);
    sink_append(&sink, parts[DRIVE], lengths[DRIVE]);
    sink_repeat(&sink, ':', lengths[DRIVE]);
    sink_append(&sink, parts[FOLDER], lengths[FOLDER]);
    if (lengths[FOLDER] > 0 && !is_separator(text_unit(parts[FOLDER], lengths[FOLDER] - 1)))
        sink_repeat(&sink, separator_for(lengths[DRIVE] > 0, parts[FOLDER], lengths[FOLDER]), 1);
    sink_append(&sink, parts[NAME], lengths[NAME]);
    if (lengths[EXTENSION] > 0 && text_unit(parts[EXTENSION], 0) != '.')
        sink_repeat(&sink, '.', 1);
    sink_append(&sink, parts[EXTENSION], lengths[EXTENSION]);
    return result_finish(target, &sink, REFUSE_OVERFLOW);
}

void _splitpath(const char *path, char *drive, char *folder, char *name, char *extension)
{
    split_unchecked(narrow_text(path),
                    &(struct split){L"_splitpath", {drive, folder, name, extension}, {0}});
}

errno_t _splitpath_s(const char *path, char *drive, size_t drive_size, char *folder,
                     size_t folder_size, char *name, size_t name_size, char *extension,
                     size_t extension_size)
{
    const struct split split = {L"_splitpath_s",
                                {drive, folder, name, extension},
                                {drive_size, folder_size, name_size, extension_size}};
    return split_checked(narrow_text(path), &split);
}

void _makepath(char *path, const char *drive, const char *folder, const char *name,
               const char *extension)
{
    make_path((struct target){L"_makepath", path, TARGET_UNBOUNDED, NARROW},
              (const void *[]){drive, folder, name, extension});
}

errno_t _makepath_s(char *path, size_t size, const char *drive, const char *folder,
                    const char *name, const char *extension)
{
    return make_path((struct target){L"_makepath_s", path, size, NARROW},
                     (const void *[]){drive, folder, name, extension});
}

void _wsplitpath(const wchar_t *path, wchar_t *drive, wchar_t *folder, wchar_t *name,
                 wchar_t *extension)
{
    split_unchecked(wide_text(path),
                    &(struct split){L"_wsplitpath", {drive, folder, name, extension}, {0}});
}

errno_t _wsplitpath_s(const wchar_t *path, wchar_t *drive, size_t drive_size, wchar_t *folder,
                      size_t folder_size, wchar_t *name, size_t name_size, wchar_t *extension,
                      size_t extension_size)
{
    const struct split split = {L"_wsplitpath_s",
                                {drive, folder, name, extension},
                                {drive_size, folder_size, name_size, extension_size}};
    return split_checked(wide_text(path), &split);
}

void _wmakepath(wchar_t *path, const wchar_t *drive, const wchar_t *folder, const wchar_t *name,
                const wchar_t *extension)
{
    make_path((struct target){L"_wmakepath", path, TARGET_UNBOUNDED, WIDE},
              (const void *[]){drive, folder, name, extension});
}

errno_t _wmakepath_s(wchar_t *path, size_t size, const wchar_t *drive, const wchar_t *folder,
                     const wchar_t *name, const wchar_t *extension)
{
    return make_path((struct target){L"_wmakepath_s", path, size, WIDE},
                     (const void *[]){drive, folder, name, extension});
}
