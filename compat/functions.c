/* Indexes ELF's two symbol tables by address, in time linear in their length. */
#include <config.h>

#include "functions.h"

#if HAVE_DL_ITERATE_PHDR
#include <fcntl.h>
#include <link.h>
#include <pthread.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

typedef ElfW(Ehdr) elf_header;
typedef ElfW(Shdr) elf_section;
typedef ElfW(Sym) elf_symbol;

enum { GRANULE = 4096 };

struct mapping {
    void *start;
    size_t size;
};

/* The functions that start in each granule of the module form a list. Symbol 0 is none. */
struct index {
    struct compat_symbol_table table;
    uint32_t *first, *next;
    size_t longest;
    struct mapping lists;
};

struct compat_functions {
    struct compat_module module;
    struct index exported, in_file;
    struct mapping symbols, names;
};

static void build(struct index *index, const struct compat_module *module)
{
    const elf_symbol *symbols = index->table.symbols;
    const size_t granules = (module->end - module->start) / GRANULE + 1;
    index->lists.size = (granules + index->table.count) * sizeof(uint32_t);
    index->first = index->lists.start = index->table.count ? compat_pages(index->lists.size) : NULL;
    if (!index->first)
        return;
    index->next = index->first + granules;
    for (uint32_t i = 1; i < index->table.count; i++) {
        const size_t granule = (module->bias + symbols[i].st_value - module->start) / GRANULE;
        if (!compat_symbol_is_function(&symbols[i]) || granule >= granules ||
            symbols[i].st_name >= index->table.names_size)
            continue;
        index->next[i] = index->first[granule];
        index->first[granule] = i;
        if (symbols[i].st_size > index->longest)
            index->longest = symbols[i].st_size;
    }
}

static const char *search(const struct index *index, const struct compat_module *module,
                          uintptr_t address)
{
    const elf_symbol *symbols = index->table.symbols;
    const size_t last = (address - module->start) / GRANULE;
    for (size_t back = 0; index->first && back <= last && back <= index->longest / GRANULE + 1;
         back++)
        for (uint32_t i = index->first[last - back]; i != 0; i = index->next[i])
            if (address - module->bias - symbols[i].st_value < symbols[i].st_size)
                return index->table.names + symbols[i].st_name;
    return NULL;
}

struct file {
    int descriptor;
    uint64_t size;
    elf_header header;
};

static bool read_at(const struct file *file, uint64_t offset, void *buffer, size_t size)
{
    return pread(file->descriptor, buffer, size, (off_t)offset) == (ssize_t)size;
}

static bool read_section(const struct file *file, size_t number, elf_section *section)
{
    return number < file->header.e_shnum &&
           read_at(file, file->header.e_shoff + number * sizeof *section, section, sizeof *section);
}

static const void *map_section(const struct file *file, const elf_section *section,
                               struct mapping *mapping)
{
    if (section->sh_size == 0 || section->sh_offset > file->size ||
        section->sh_size > file->size - section->sh_offset)
        return NULL;
    const size_t skew = section->sh_offset % (size_t)sysconf(_SC_PAGESIZE);
    char *start = mmap(NULL, skew + section->sh_size, PROT_READ, MAP_PRIVATE, file->descriptor,
                       (off_t)(section->sh_offset - skew));
    if (start == MAP_FAILED)
        return NULL;
    *mapping = (struct mapping){start, skew + section->sh_size};
    return start + skew;
}

/* The header says where the file ends, so it differs between almost any two builds. */
static bool is_loaded_file(struct file *file, const struct compat_module *module)
{
    struct stat status;
    if (fstat(file->descriptor, &status) != 0 || !S_ISREG(status.st_mode))
        return false;
    file->size = (uint64_t)status.st_size;
    return read_at(file, 0, &file->header, sizeof file->header) &&
           compat_module_readable(module, module->start) >= sizeof file->header &&
           memcmp(&file->header, (const void *)module->start, sizeof file->header) == 0;
}

static void map_table(const struct file *file, struct compat_functions *functions)
{
    elf_section symbols = {0}, names;
    for (size_t i = file->header.e_shnum; i > 0 && symbols.sh_type != SHT_SYMTAB; i--)
        if (!read_section(file, i - 1, &symbols))
            return;
    if (symbols.sh_type != SHT_SYMTAB || symbols.sh_offset % _Alignof(elf_symbol) != 0 ||
        !read_section(file, symbols.sh_link, &names))
        return;
    const struct compat_symbol_table table = {
        .symbols = map_section(file, &symbols, &functions->symbols),
        .count = symbols.sh_size / sizeof(elf_symbol),
        .names = map_section(file, &names, &functions->names),
        .names_size = names.sh_size,
    };
    if (table.symbols && table.names && table.names[table.names_size - 1] == '\0')
        functions->in_file.table = table;
}

static void read_file(struct compat_functions *functions)
{
    const struct compat_module *module = &functions->module;
    const char *path = module->is_executable ? "/proc/self/exe" : module->path;
    int cancellation;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
    struct file file = {.descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY)};
    if (file.descriptor >= 0) {
        if (is_loaded_file(&file, module))
            map_table(&file, functions);
        close(file.descriptor);
    }
    pthread_setcancelstate(cancellation, NULL);
}

struct compat_functions *compat_functions_open(const struct compat_module *module)
{
    struct compat_functions *functions = compat_pages(sizeof *functions);
    if (!functions)
        return NULL;
    functions->module = *module;
    functions->exported.table = compat_module_symbols(module);
    read_file(functions);
    build(&functions->exported, module);
    build(&functions->in_file, module);
    return functions;
}

void compat_functions_close(struct compat_functions *functions)
{
    if (!functions)
        return;
    const struct mapping mappings[] = {functions->exported.lists,
                                       functions->in_file.lists,
                                       functions->symbols,
                                       functions->names,
                                       {functions, sizeof *functions}};
    for (size_t i = 0; i < sizeof mappings / sizeof *mappings; i++)
        compat_pages_release(mappings[i].start, mappings[i].size);
}

const char *compat_functions_find(const struct compat_functions *functions, uintptr_t address,
                                  bool *is_exported)
{
    const struct compat_module *module = &functions->module;
    *is_exported = false;
    if (address < module->start || address >= module->end)
        return NULL;
    const char *name = search(&functions->exported, module, address);
    *is_exported = name != NULL;
    return name ? name : search(&functions->in_file, module, address);
}

#else
struct compat_functions *compat_functions_open(const struct compat_module *module)
{
    (void)module;
    return NULL;
}

void compat_functions_close(struct compat_functions *functions)
{
    (void)functions;
}

const char *compat_functions_find(const struct compat_functions *functions, uintptr_t address,
                                  bool *is_exported)
{
    (void)functions, (void)address;
    *is_exported = false;
    return NULL;
}
#endif
