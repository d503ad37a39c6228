/* Mends the paths that debug information gives, and tells the system's from the user's. */
#include <config.h>

#include "debug/findings/sources.h"

#include "runtime/format/format.h"
#include "symbols.h"

#include <sys/stat.h>
#include <unistd.h>

static bool exists(const char *path)
{
    return access(path, F_OK) == 0;
}

static void join(char path[SOURCE_PATH_SIZE], const char *directory, const char *name)
{
    struct sink sink = sink_for_report(path, SOURCE_PATH_SIZE);
    sink_print(&sink, "%s%s%s", directory, directory[0] ? "/" : "", name);
    sink_finish(&sink);
}

static bool same_file(const char *one, const char *other)
{
    struct stat first, second;
    return stat(one, &first) == 0 && stat(other, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

/* Takes the dots out of an absolute path, unless a symbolic link gives them another meaning. */
static void tidy(char path[SOURCE_PATH_SIZE])
{
    char plain[SOURCE_PATH_SIZE];
    size_t length = 0;
    for (const char *part = path; *part == '/';) {
        const size_t size = 1 + strcspn(part + 1, "/");
        if (size == 3 && memcmp(part, "/..", size) == 0) {
            while (length > 0 && plain[--length] != '/')
                continue;
        } else if (size > 2 || (size == 2 && part[1] != '.')) {
            memcpy(plain + length, part, size);
            length += size;
        }
        part += size;
    }
    plain[length] = '\0';
    if (same_file(plain, path))
        memcpy(path, plain, length + 1);
}

struct search {
    const char *name;
    char *found; /* empty so far */
    bool ambiguous;
};

static void try_directory(const char *directory, void *context)
{
    struct search *search = context;
    char path[SOURCE_PATH_SIZE];
    join(path, directory, search->name);
    if (!exists(path))
        return;
    if (search->found[0])
        search->ambiguous |= !same_file(search->found, path);
    else
        join(search->found, "", path);
}

static bool find_relative(const char *name, const char *module, char path[SOURCE_PATH_SIZE])
{
    struct search search = {name, path, false};
    path[0] = '\0';
    compat_build_directories(module, try_directory, &search);
    return path[0] && !search.ambiguous;
}

/* In Clang's DWARF 5, libbacktrace puts the compiler's directory before a name that is absolute. */
static bool find_absolute(const char *name, char path[SOURCE_PATH_SIZE])
{
    while (name && !exists(name)) {
        const char *seam = strstr(name, "//");
        name = seam ? seam + 1 : NULL;
    }
    if (name)
        join(path, "", name);
    return name != NULL;
}

bool source_find(const char *name, const char *module, char path[SOURCE_PATH_SIZE])
{
    const bool found =
        (name[0] != '/' && find_relative(name, module, path)) || find_absolute(name, path);
    if (found)
        tidy(path);
    else
        join(path, "", name);
    return found;
}

/* Under /usr, only these hold people's own work. */
static bool is_under_usr(const char *path)
{
    static const char *const workplaces[] = {"/usr/src/", "/usr/local/src/", "/usr/home/"};
    for (size_t i = 0; i < sizeof workplaces / sizeof *workplaces; i++)
        if (strncmp(path, workplaces[i], strlen(workplaces[i])) == 0)
            return false;
    return strncmp(path, "/usr/", strlen("/usr/")) == 0;
}

bool source_is_our_header(const char *path)
{
    return strstr(path, "/include/msvc/") || strstr(path, "/include/msvc-");
}

bool source_is_system_header(const char *path)
{
    static const char *const marks[] = {"/usr/include/", "/include/c++/", "/lib/gcc/",
                                        "/lib/clang/"};
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++)
        if (strstr(path, marks[i]))
            return true;
    return source_is_our_header(path) || (is_under_usr(path) && strstr(path, "/include/"));
}

bool source_is_system_module(const char *path)
{
    const char *directory = is_under_usr(path) ? path + strlen("/usr") : path;
    return strncmp(directory, "/lib", strlen("/lib")) == 0;
}
