/* Temporary files, and names for them. */
#include <config.h>

#include "runtime/format/format.h"
#include "runtime/malloc_h/heap.h"
#include "runtime/strings/target.h"

#include <stdatomic.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { NAME_SIZE = 4096 };

errno_t tmpfile_s(FILE **result)
{
    if (!REQUIRE(L"tmpfile_s", result, L"the place for the stream must not be NULL"))
        return EINVAL;
    *result = tmpfile();
    return *result ? 0 : errno;
}

static bool is_directory(const char *path)
{
    struct stat status;
    return path && stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

/* Thirteen hexadecimal digits, which is what glibc's L_tmpnam has room for. The count keeps a
   process's numbers apart. The rest is hard to guess, as it must be in a shared directory. */
static uint64_t fresh_number(void)
{
    enum { COUNT_BITS = 20, OTHER_BITS = 32 };
    static atomic_uint count;
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    const uint64_t mixed = ((uint64_t)getpid() << 30 ^ (uint64_t)now.tv_nsec) * 0x9E3779B97F4A7C15;
    return mixed >> OTHER_BITS << COUNT_BITS | count++ % (1U << COUNT_BITS);
}

/* Writes a name that no file has. False with errno set. */
static bool make_name(char name[NAME_SIZE], const char *directory, const char *prefix)
{
    const int saved_errno = errno;
    const char *separator = directory[strlen(directory) - 1] == '/' ? "" : "/";
    struct stat status;
    do {
        struct sink sink = sink_over(name, NAME_SIZE, NARROW);
        sink_print(&sink, "%s%s%s%013I64x", directory, separator, prefix, fresh_number());
        sink_finish(&sink);
        if (sink_overflowed(&sink)) {
            errno = ENAMETOOLONG;
            return false;
        }
    } while (lstat(name, &status) == 0);
    if (errno != ENOENT)
        return false;
    errno = saved_errno;
    return true;
}

static const char *system_directory(void)
{
    static const char *const variables[] = {"TMPDIR", "TMP", "TEMP"};
    for (size_t i = 0; i < _countof(variables); i++) {
        const char *directory = compat_secure_getenv(variables[i]);
        if (is_directory(directory))
            return directory;
    }
    return _P_tmpdir;
}

static errno_t name_into(struct target target, const char *directory)
{
    char name[NAME_SIZE];
    if (!REQUIRE(target.function, target.units, L"the buffer must not be NULL"))
        return EINVAL;
    if (!make_name(name, directory, "t"))
        return errno;
    struct sink counter = sink_over(NULL, 0, target.width);
    sink_append_string(&counter, narrow_text(name));
    if (counter.error || counter.length >= target.size)
        return errno = counter.error ? counter.error : ERANGE;
    struct sink sink = sink_over(target.units, target.size, target.width);
    sink_append_string(&sink, narrow_text(name));
    sink_finish(&sink);
    return 0;
}

errno_t tmpnam_s(char *buffer, size_t size)
{
    return name_into((struct target){L"tmpnam_s", buffer, size, NARROW}, system_directory());
}

errno_t _wtmpnam_s(wchar_t *buffer, size_t size)
{
    return name_into((struct target){L"_wtmpnam_s", buffer, size, WIDE}, system_directory());
}

/* Callers size the buffer by the system's L_tmpnam, which leaves no room for a longer directory. */
wchar_t *_wtmpnam(wchar_t *buffer)
{
    static wchar_t shared[L_tmpnam];
    const struct target target = {L"_wtmpnam", buffer ? buffer : shared, L_tmpnam, WIDE};
    return name_into(target, _P_tmpdir) == 0 ? target.units : NULL;
}

static const char *chosen_directory(const char *given)
{
    const char *variable = compat_secure_getenv("TMP");
    if (is_directory(variable))
        return variable;
    return is_directory(given) ? given : ".";
}

static void *allocate_name(struct text directory, struct text prefix, const struct origin *origin)
{
    char name[NAME_SIZE];
    char *given = duplicate_text(directory, NARROW, TEMPORARY);
    char *start = duplicate_text(prefix.units ? prefix : narrow_text(""), NARROW, TEMPORARY);
    const bool made = start && make_name(name, chosen_directory(given), start);
    compat_free(given);
    compat_free(start);
    return made ? duplicate_text(narrow_text(name), prefix.width, origin) : NULL;
}

char *_tempnam(const char *directory, const char *prefix)
{
    return allocate_name(narrow_text(directory), narrow_text(prefix), PLAIN_ORIGIN);
}

wchar_t *_wtempnam(const wchar_t *directory, const wchar_t *prefix)
{
    return allocate_name(wide_text(directory), wide_text(prefix), PLAIN_ORIGIN);
}
