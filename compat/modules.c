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

#if HAVE_DL_ITERATE_PHDR
#include <link.h>

typedef ElfW(Dyn) elf_entry;
typedef ElfW(Phdr) elf_segment;
typedef ElfW(Sym) elf_symbol;

struct iteration {
    compat_module_visitor visit;
    void *context;
    bool first;
};

static int visit_module(struct dl_phdr_info *info, size_t size, void *context)
{
    (void)size;
    struct iteration *iteration = context;
    struct compat_module module = {
        .path = iteration->first || !info->dlpi_name ? "" : info->dlpi_name,
        .bias = info->dlpi_addr,
        .start = UINTPTR_MAX,
        .writable = UINTPTR_MAX,
        .is_executable = iteration->first,
    };
    iteration->first = false;
    for (size_t i = 0; i < info->dlpi_phnum; i++) {
        const elf_segment *segment = &info->dlpi_phdr[i];
        const uintptr_t start = module.bias + segment->p_vaddr;
        if (segment->p_type == PT_DYNAMIC)
            module.dynamic = (const void *)start;
        if (segment->p_type != PT_LOAD)
            continue;
        if (start < module.start)
            module.start = start;
        if (start < module.writable && (segment->p_flags & PF_W))
            module.writable = start;
        if (start + segment->p_memsz > module.end)
            module.end = start + segment->p_memsz;
    }
    return iteration->visit(&module, iteration->context);
}

bool compat_modules_each(compat_module_visitor visit, void *context)
{
    return dl_iterate_phdr(visit_module, &(struct iteration){visit, context, true}) != 0;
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

static bool is_function(const elf_symbol *symbol)
{
    return symbol->st_shndx != SHN_UNDEF && ELF32_ST_TYPE(symbol->st_info) == STT_FUNC;
}

const char *compat_module_function_at(const struct compat_module *module, uintptr_t address)
{
    const char *names = table(module, DT_STRTAB);
    const elf_symbol *symbols = table(module, DT_SYMTAB);
    const size_t count = names && symbols ? symbol_count(module) : 0;
    for (size_t i = 0; i < count; i++)
        if (is_function(&symbols[i]) &&
            address - module->bias - symbols[i].st_value < symbols[i].st_size)
            return names + symbols[i].st_name;
    return NULL;
}

static compat_function export_from(const struct compat_module *module, const char *name)
{
    enum { OLD_VERSION = 0x8000 };
    const char *names = table(module, DT_STRTAB);
    const elf_symbol *symbols = table(module, DT_SYMTAB);
    const uint16_t *versions = table(module, DT_VERSYM);
    const size_t count = names && symbols ? symbol_count(module) : 0;
    for (size_t i = 0; i < count; i++)
        if (is_function(&symbols[i]) && !(versions && (versions[i] & OLD_VERSION)) &&
            strcmp(names + symbols[i].st_name, name) == 0)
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

const char *compat_module_function_at(const struct compat_module *module, uintptr_t address)
{
    (void)module, (void)address;
    return NULL;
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
