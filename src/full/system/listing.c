/* The files that match a path whose last part is a pattern. */
#include <config.h>

#include "full/system/listing.h"

#include "files.h"
#include "full/system/file.h"
#include "full/system/pattern.h"
#include "runtime/malloc_h/heap.h"

#include <dirent.h>
#include <io.h>

enum { FIRST_CAPACITY = 16 };

static unsigned attributes_of(const char *name, const struct stat *status)
{
    const bool hidden = name[0] == '.' && strcmp(name, ".") != 0 && strcmp(name, "..") != 0;
    return (S_ISDIR(status->st_mode) ? _A_SUBDIR : _A_ARCH) | (hidden ? _A_HIDDEN : 0) |
           (file_read_only(status) ? _A_RDONLY : 0);
}

static bool make_room(struct listing *listing)
{
    if (listing->count < listing->capacity)
        return true;
    const size_t capacity = listing->capacity ? 2 * listing->capacity : FIRST_CAPACITY;
    struct listed_file **files =
        plain_resize(listing->files, capacity * sizeof(struct listed_file *), false, TEMPORARY);
    if (files)
        *listing = (struct listing){files, listing->count, capacity};
    return files != NULL;
}

/* A link is described by its target, if it has one. A file that has just gone is left out. */
static bool add_file(struct listing *listing, int directory, const char *name)
{
    struct stat status;
    if (fstatat(directory, name, &status, 0) != 0 &&
        fstatat(directory, name, &status, AT_SYMLINK_NOFOLLOW) != 0)
        return errno == ENOENT;
    const size_t name_size = strlen(name) + 1;
    struct listed_file *file =
        make_room(listing) ? plain_resize(NULL, sizeof *file + name_size, false, TEMPORARY) : NULL;
    if (!file)
        return false;
    file->created = compat_creation_time(directory, name, &status);
    file->accessed = status.st_atime;
    file->written = status.st_mtime;
    file->size = S_ISDIR(status.st_mode) ? 0 : status.st_size;
    file->attributes = attributes_of(name, &status);
    memcpy(file->name, name, name_size);
    listing->files[listing->count++] = file;
    return true;
}

/* Returns 0 or an error. */
static int add_matches(struct listing *listing, const char *path, const struct pattern *pattern)
{
    DIR *directory = opendir(path);
    if (!directory)
        return errno;
    const struct dirent *entry;
    do {
        errno = 0;
        entry = readdir(directory);
    } while (entry && (!pattern_matches(pattern, entry->d_name) ||
                       add_file(listing, dirfd(directory), entry->d_name)));
    const int error = errno;
    closedir(directory);
    return error;
}

static int compare_files(const void *left, const void *right)
{
    return pattern_order((*(struct listed_file *const *)left)->name,
                         (*(struct listed_file *const *)right)->name);
}

bool listing_make(struct listing *listing, char *path)
{
    *listing = (struct listing){0};
    char *slash = strrchr(path, '/');
    struct pattern pattern;
    if (!pattern_open(&pattern, slash ? slash + 1 : path)) {
        errno = EINVAL;
        return false;
    }
    if (slash)
        slash[1] = '\0';
    const int error = add_matches(listing, slash ? path : ".", &pattern);
    pattern_close(&pattern);
    if (error || listing->count == 0) {
        listing_release(listing);
        errno = error ? error : ENOENT;
        return false;
    }
    qsort(listing->files, listing->count, sizeof(struct listed_file *), compare_files);
    return true;
}

void listing_release(struct listing *listing)
{
    for (size_t i = 0; i < listing->count; i++)
        compat_free(listing->files[i]);
    compat_free(listing->files);
}
