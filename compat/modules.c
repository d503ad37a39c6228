/* The loaded modules and their exported symbols, read from ELF's tables in memory. */
#include <config.h>

#include "compat.h"
#include "modules.h"

#include <string.h>

static bool has_prefix(const char *path, const char *prefix)
{
    const char *slash = strrchr(path, '/');
    return strncmp(slash ? slash + 1 : path, prefix, strlen(prefix)) == 0;
}

bool compat_module_is(const struct compat_module *module, const char *prefix)
{
    return has_prefix(module->path, prefix);
}

struct search {
    const char *prefix; /* or NULL, to search by address */
    uintptr_t address;
    struct compat_module *found;
};

static bool match(const struct compat_module *module, void *context)
{
    const struct search *search = context;
    *search->found = *module;
    if (search->prefix)
        return compat_module_is(module, search->prefix);
    return module->start <= search->address && search->address < module->end;
}

bool compat_module_named(const char *prefix, struct compat_module *found)
{
    return compat_modules_each(match, &(struct search){.prefix = prefix, .found = found});
}

#if !HAVE__DL_FIND_OBJECT
bool compat_module_at(uintptr_t address, struct compat_module *found)
{
    return compat_modules_each(match, &(struct search){.address = address, .found = found});
}

bool compat_module_remains(const struct compat_module *module)
{
    struct compat_module now;
    return compat_module_at(module->start, &now) && now.unwind_index == module->unwind_index;
}
#endif

#if HAVE_DL_ITERATE_PHDR
#include <dlfcn.h>
#include <link.h>

typedef ElfW(Dyn) elf_entry;
typedef ElfW(Phdr) elf_segment;
typedef ElfW(Sym) elf_symbol;

struct iteration {
    compat_module_visitor visit;
    void *context;
    bool first;
};

static struct compat_module describe(const char *path, uintptr_t bias, const elf_segment *segments,
                                     size_t count)
{
    struct compat_module module = {
        .path = path ? path : "",
        .bias = bias,
        .start = UINTPTR_MAX,
        .writable = UINTPTR_MAX,
        .segments = segments,
        .segment_count = count,
    };
    for (const elf_segment *segment = segments; segment < segments + count; segment++) {
        const uintptr_t start = bias + segment->p_vaddr;
        if (segment->p_type == PT_DYNAMIC)
            module.dynamic = (const void *)start;
        if (segment->p_type == PT_GNU_EH_FRAME)
            module.unwind_index = start;
        if (segment->p_type != PT_LOAD)
            continue;
        if (start < module.start)
            module.start = start;
        if (start < module.writable && (segment->p_flags & PF_W))
            module.writable = start;
        if (start + segment->p_memsz > module.end)
            module.end = start + segment->p_memsz;
    }
    return module;
}

static int visit_module(struct dl_phdr_info *info, size_t size, void *context)
{
    (void)size;
    struct iteration *iteration = context;
    struct compat_module module = describe(iteration->first ? NULL : info->dlpi_name,
                                           info->dlpi_addr, info->dlpi_phdr, info->dlpi_phnum);
    module.is_executable = iteration->first;
    iteration->first = false;
    return iteration->visit(&module, iteration->context);
}

bool compat_modules_each(compat_module_visitor visit, void *context)
{
    return dl_iterate_phdr(visit_module, &(struct iteration){visit, context, true}) != 0;
}

#if HAVE__DL_FIND_OBJECT
/* Linkers put the program headers in the first page, after the file's header. */
bool compat_module_at(uintptr_t address, struct compat_module *found)
{
    enum { SMALLEST_PAGE = 4096 };
    struct dl_find_object object;
    if (_dl_find_object((void *)address, &object) != 0)
        return false;
    const ElfW(Ehdr) *header = object.dlfo_map_start;
    if (memcmp(header->e_ident, ELFMAG, SELFMAG) != 0)
        return false;
    const uintptr_t segments = (uintptr_t)header + header->e_phoff;
    const bool in_reach = header->e_phoff + header->e_phnum * sizeof(elf_segment) <= SMALLEST_PAGE;
    const struct link_map *map = object.dlfo_link_map;
    *found = describe(map->l_name, map->l_addr, (const elf_segment *)segments,
                      in_reach ? header->e_phnum : 0);
    if (!in_reach) {
        found->start = (uintptr_t)object.dlfo_map_start;
        found->end = (uintptr_t)object.dlfo_map_end;
        found->dynamic = map->l_ld;
        found->unwind_index = (uintptr_t)object.dlfo_eh_frame;
    }
    return true;
}

/* Reads nothing of the module, which another thread may be unloading. */
bool compat_module_remains(const struct compat_module *module)
{
    struct dl_find_object object;
    return _dl_find_object((void *)module->start, &object) == 0 &&
           (uintptr_t)object.dlfo_eh_frame == module->unwind_index;
}
#endif

static const elf_segment *segment_at(const struct compat_module *module, uintptr_t address)
{
    const elf_segment *segments = module->segments;
    for (size_t i = 0; i < module->segment_count; i++)
        if (segments[i].p_type == PT_LOAD && (segments[i].p_flags & PF_R) &&
            address - module->bias - segments[i].p_vaddr < segments[i].p_memsz)
            return &segments[i];
    return NULL;
}

size_t compat_module_readable(const struct compat_module *module, uintptr_t address)
{
    const elf_segment *segment = segment_at(module, address);
    return segment ? module->bias + segment->p_vaddr + segment->p_memsz - address : 0;
}

static size_t find_build_id(uintptr_t start, size_t size, const void **bytes)
{
    enum { BUILD_ID = 3 };
    for (uint64_t offset = 0; offset + sizeof(ElfW(Nhdr)) <= size;) {
        const ElfW(Nhdr) *note = (const void *)(start + (size_t)offset);
        const uint64_t contents = offset + sizeof *note + (note->n_namesz + UINT64_C(3)) / 4 * 4;
        offset = contents + (note->n_descsz + UINT64_C(3)) / 4 * 4;
        *bytes = (const void *)(start + (size_t)contents);
        if (offset <= size && note->n_type == BUILD_ID && note->n_namesz == sizeof "GNU" &&
            memcmp(note + 1, "GNU", sizeof "GNU") == 0)
            return note->n_descsz;
    }
    return 0;
}

size_t compat_module_identity(const struct compat_module *module, const void **bytes)
{
    const elf_segment *segments = module->segments;
    for (size_t i = 0; i < module->segment_count; i++) {
        const uintptr_t start = module->bias + segments[i].p_vaddr;
        const bool has_notes = segments[i].p_type == PT_NOTE &&
                               compat_module_readable(module, start) >= segments[i].p_memsz;
        const size_t size = has_notes ? find_build_id(start, segments[i].p_memsz, bytes) : 0;
        if (size > 0)
            return size;
    }
    const elf_segment *tables = segment_at(module, module->unwind_index);
    *bytes = tables ? (const void *)(module->bias + tables->p_vaddr) : NULL;
    return tables ? tables->p_memsz : 0;
}

/* Some loaders relocate the addresses in the dynamic section, and some do not. */
static const void *table(const struct compat_module *module, intmax_t tag)
{
    for (const elf_entry *entry = module->dynamic; entry && entry->d_tag != DT_NULL; entry++) {
        const uintptr_t address = entry->d_un.d_ptr;
        if (entry->d_tag == tag)
            return (const void *)(address < module->start ? address + module->bias : address);
    }
    return NULL;
}

bool compat_module_needs(const struct compat_module *module, const char *prefix)
{
    const char *names = table(module, DT_STRTAB);
    for (const elf_entry *entry = module->dynamic; names && entry->d_tag != DT_NULL; entry++)
        if (entry->d_tag == DT_NEEDED && has_prefix(names + entry->d_un.d_val, prefix))
            return true;
    return false;
}

/* Only the hash tables know how long the symbol table is. */
static size_t symbol_count(const struct compat_module *module)
{
    const struct {
        uint32_t bucket_count, first_hashed, filter_words, filter_shift;
        uintptr_t filter[];
    } *gnu = table(module, DT_GNU_HASH);
    if (!gnu) {
        const struct {
            uint32_t bucket_count, symbol_count;
        } *classic = table(module, DT_HASH);
        return classic ? classic->symbol_count : 0;
    }
    const uint32_t *buckets = (const uint32_t *)(gnu->filter + gnu->filter_words);
    const uint32_t *chains = buckets + gnu->bucket_count;
    uint32_t last = 0;
    for (size_t i = 0; i < gnu->bucket_count; i++)
        last = buckets[i] > last ? buckets[i] : last;
    if (last < gnu->first_hashed)
        return 0;
    while (!(chains[last - gnu->first_hashed] & 1))
        last++;
    return last + 1;
}

struct compat_symbol_table compat_module_symbols(const struct compat_module *module)
{
    const char *names = table(module, DT_STRTAB);
    const elf_symbol *symbols = table(module, DT_SYMTAB);
    const size_t count = names && symbols ? symbol_count(module) : 0;
    return (struct compat_symbol_table){symbols, count, names, SIZE_MAX};
}

bool compat_symbol_is_function(const void *symbol)
{
    const elf_symbol *entry = symbol;
    return entry->st_shndx != SHN_UNDEF && ELF32_ST_TYPE(entry->st_info) == STT_FUNC;
}

bool compat_module_mentions(const struct compat_module *module, const char *prefix)
{
    const struct compat_symbol_table all = compat_module_symbols(module);
    const elf_symbol *symbols = all.symbols;
    for (size_t i = 0; i < all.count; i++)
        if (strncmp(all.names + symbols[i].st_name, prefix, strlen(prefix)) == 0)
            return true;
    return false;
}

static compat_function export_from(const struct compat_module *module, const char *name)
{
    enum { OLD_VERSION = 0x8000 };
    const struct compat_symbol_table all = compat_module_symbols(module);
    const elf_symbol *symbols = all.symbols;
    const uint16_t *versions = table(module, DT_VERSYM);
    for (size_t i = 0; i < all.count; i++)
        if (compat_symbol_is_function(&symbols[i]) && !(versions && (versions[i] & OLD_VERSION)) &&
            strcmp(all.names + symbols[i].st_name, name) == 0)
            return (compat_function)(module->bias + symbols[i].st_value);
    return NULL;
}

compat_function compat_export_of(const char *prefix, const char *name)
{
    struct compat_module module;
    return compat_module_named(prefix, &module) ? export_from(&module, name) : NULL;
}

compat_function compat_export_beside(uintptr_t address, const char *name)
{
    struct compat_module module;
    struct search search = {.address = address, .found = &module};
    return compat_modules_each(match, &search) ? export_from(&module, name) : NULL;
}

#else
#include <dlfcn.h>

bool compat_modules_each(compat_module_visitor visit, void *context)
{
    (void)visit, (void)context;
    return false;
}

bool compat_module_needs(const struct compat_module *module, const char *prefix)
{
    (void)module, (void)prefix;
    return false;
}

size_t compat_module_readable(const struct compat_module *module, uintptr_t address)
{
    (void)module, (void)address;
    return 0;
}

size_t compat_module_identity(const struct compat_module *module, const void **bytes)
{
    (void)module;
    *bytes = NULL;
    return 0;
}

bool compat_module_mentions(const struct compat_module *module, const char *prefix)
{
    (void)module, (void)prefix;
    return false;
}

compat_function compat_export_of(const char *prefix, const char *name)
{
    (void)prefix;
    return (compat_function)dlsym(RTLD_DEFAULT, name);
}

compat_function compat_export_beside(uintptr_t address, const char *name)
{
    (void)address, (void)name;
    return NULL;
}
#endif
