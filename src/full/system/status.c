/* _stat, _wstat and _fstat, for each of their structures. */
#include <config.h>

#include "files.h"
#include "full/system/file.h"

struct facts {
    struct stat status;
    long long created;
};

static bool has_place(const wchar_t *function, const void *place)
{
    return REQUIRE(function, place, L"the place for the status must not be NULL");
}

static bool facts_by_name(const wchar_t *function, struct text given, struct facts *facts)
{
    char *path = file_path(function, given);
    if (!path)
        return false;
    const int result = stat(path, &facts->status);
    if (result == 0)
        facts->created = compat_creation_time(AT_FDCWD, path, &facts->status);
    return file_path_done(path, result) == 0;
}

static bool facts_by_descriptor(const wchar_t *function, int descriptor, struct facts *facts)
{
    if (file_result(function, descriptor, fstat(descriptor, &facts->status)) != 0)
        return false;
    facts->created = compat_creation_time(descriptor, "", &facts->status);
    return true;
}

#define DEFINE_ONE(name, tag, file_type, find, subject)                                            \
    int name(file_type file, struct tag *place)                                                    \
    {                                                                                              \
        struct facts facts;                                                                        \
        if (!has_place(L"" #name, place))                                                          \
            return -1;                                                                             \
        memset(place, 0, sizeof *place);                                                           \
        return find(L"" #name, subject, &facts) ? store##tag(&facts, place) : -1;                  \
    }

#define DEFINE_FAMILY(suffix, size_type)                                                           \
    static int store_stat##suffix(const struct facts *facts, struct _stat##suffix *place)          \
    {                                                                                              \
        place->st_dev = (_dev_t)facts->status.st_dev;                                              \
        place->st_ino = facts->status.st_ino;                                                      \
        place->st_mode = (unsigned short)facts->status.st_mode;                                    \
        place->st_nlink = (int)facts->status.st_nlink;                                             \
        place->st_uid = (int)facts->status.st_uid;                                                 \
        place->st_gid = (int)facts->status.st_gid;                                                 \
        place->st_rdev = (_dev_t)facts->status.st_rdev;                                            \
        place->st_size = (size_type)facts->status.st_size;                                         \
        place->__accessed = facts->status.st_atime;                                                \
        place->__written = facts->status.st_mtime;                                                 \
        place->__created = facts->created;                                                         \
        return place->st_size == facts->status.st_size ? 0 : file_failure(EOVERFLOW);              \
    }                                                                                              \
    DEFINE_ONE(_stat##suffix, _stat##suffix, const char *, facts_by_name, narrow_text(file))       \
    DEFINE_ONE(_wstat##suffix, _stat##suffix, const wchar_t *, facts_by_name, wide_text(file))     \
    DEFINE_ONE(_fstat##suffix, _stat##suffix, int, facts_by_descriptor, file)

DEFINE_FAMILY(, _off_t)
DEFINE_FAMILY(i64, long long)
DEFINE_FAMILY(64, long long)
