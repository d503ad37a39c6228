/* libbacktrace leaves some file names relative to the compiler's directory, and does not tell which
   that was. The directory is among the strings of the debug information, so this lists those. */
#include <config.h>

#include "compat.h"
#include "symbols.h"

#if defined BACKTRACE_HEADER && HAVE_DL_ITERATE_PHDR
#include <fcntl.h>
#include <link.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

struct bytes {
    const char *start;
    size_t size;
};

/* Empty unless all of it is there. */
static struct bytes part_of(struct bytes whole, uint64_t offset, uint64_t size)
{
    if (offset > whole.size || size > whole.size - offset)
        return (struct bytes){whole.start, 0};
    return (struct bytes){whole.start + offset, (size_t)size};
}

static bool read_part(void *copy, struct bytes whole, uint64_t offset, size_t size)
{
    const struct bytes part = part_of(whole, offset, size);
    memcpy(copy, part.start, part.size);
    return part.size > 0;
}

static struct bytes section_named(struct bytes file, const char *name)
{
    const struct bytes none = {file.start, 0};
    ElfW(Ehdr) header;
    ElfW(Shdr) section;
    if (!read_part(&header, file, 0, sizeof header) || header.e_shentsize != sizeof section)
        return none;
    const struct bytes table = part_of(file, header.e_shoff, header.e_shnum * sizeof section);
    if (!read_part(&section, table, header.e_shstrndx * sizeof section, sizeof section))
        return none;
    const struct bytes names = part_of(file, section.sh_offset, section.sh_size);
    for (size_t at = 0; read_part(&section, table, at, sizeof section); at += sizeof section) {
        const struct bytes found = part_of(names, section.sh_name, strlen(name) + 1);
        if (found.size > 0 && memcmp(found.start, name, found.size) == 0 &&
            !(section.sh_flags & SHF_COMPRESSED))
            return part_of(file, section.sh_offset, section.sh_size);
    }
    return none;
}

static void visit_strings(struct bytes file, compat_directory_visitor visit, void *context)
{
    struct bytes strings = section_named(file, ".debug_line_str");
    if (strings.size == 0)
        strings = section_named(file, ".debug_str");
    for (size_t at = 0; at < strings.size;) {
        const size_t length = strnlen(strings.start + at, strings.size - at);
        if (strings.start[at] == '/' && length < strings.size - at)
            visit(strings.start + at, context);
        at += length + 1;
    }
}

void compat_build_directories(const char *path, compat_directory_visitor visit, void *context)
{
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor < 0)
        return;
    struct stat status;
    const size_t size = fstat(descriptor, &status) == 0 ? (size_t)status.st_size : 0;
    void *start = mmap(NULL, size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    close(descriptor);
    if (start == MAP_FAILED)
        return;
    visit_strings((struct bytes){start, size}, visit, context);
    munmap(start, size);
}

#else
void compat_build_directories(const char *path, compat_directory_visitor visit, void *context)
{
    (void)path, (void)visit, (void)context;
}
#endif
