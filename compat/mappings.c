/* The list of mappings, from Linux's /proc. */
#include <config.h>

#include "mappings.h"
#include "proc.h"

#include <string.h>

static bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static bool is_device(const char *name)
{
    if (starts_with(name, "/dev/"))
        return !starts_with(name, "/dev/zero") && !starts_with(name, "/dev/shm/") &&
               !starts_with(name, "/dev/hugepages/");
    return starts_with(name, "/sys/") || starts_with(name, "anon_inode:") ||
           starts_with(name, "/dmabuf") || starts_with(name, "[v");
}

/* START-END PERMISSIONS OFFSET DEVICE INODE NAME */
static struct compat_mapping parse(char *line)
{
    struct compat_mapping mapping = {0};
    mapping.range.start = (uintptr_t)strtoull(line, &line, 16);
    mapping.range.end = (uintptr_t)strtoull(line + 1, &line, 16);
    mapping.readable = line[1] == 'r';
    mapping.writable = line[2] == 'w';
    mapping.shared = line[4] == 's';
    for (int field = 0; field < 4; field++) {
        line += strspn(line, " ");
        line += strcspn(line, " ");
    }
    const char *name = line + strspn(line, " ");
    mapping.anonymous = name[0] != '/';
    mapping.is_device = is_device(name);
    mapping.is_main_stack = strcmp(name, "[stack]") == 0;
    return mapping;
}

static bool visit_listed(const char *path, compat_mapping_visitor visit, void *context,
                         size_t *count)
{
    struct compat_lines lines;
    if (!compat_lines_open(&lines, path))
        return false;
    uintptr_t guard_end = 0;
    for (char *line; (line = compat_lines_next(&lines)); ++*count) {
        struct compat_mapping mapping = parse(line);
        mapping.follows_guard = mapping.range.start == guard_end;
        guard_end = mapping.readable || mapping.writable ? 0 : mapping.range.end;
        visit(&mapping, context);
    }
    compat_lines_close(&lines);
    return !lines.failed && *count > 0;
}

/* The first list is empty once the main thread has ended. Emulators translate only that one. */
bool compat_mappings_each(compat_mapping_visitor visit, void *context)
{
    size_t count = 0;
    return visit_listed("/proc/self/maps", visit, context, &count) ||
           (count == 0 && visit_listed("/proc/thread-self/maps", visit, context, &count));
}
