/* Searches ELF's two symbol tables. The file is read and not mapped, because the caller may have
   just run out of address space. */
#include <config.h>

#include "lookup.h"

#if HAVE_DL_ITERATE_PHDR
#include <fcntl.h>
#include <link.h>
#include <pthread.h>
#include <string.h>
#include <unistd.h>

typedef ElfW(Ehdr) elf_header;
typedef ElfW(Shdr) elf_section;
typedef ElfW(Sym) elf_symbol;

enum { WINDOW_SIZE = 1024, LONGEST_NAME = 64 };

static bool is_defined(const elf_symbol *symbol)
{
    const unsigned type = ELF32_ST_TYPE(symbol->st_info);
    return symbol->st_shndx != SHN_UNDEF && (type == STT_FUNC || type == STT_OBJECT);
}

static void consider(const struct compat_lookup *lookup, const char *name, uintptr_t address)
{
    for (size_t i = 0; i < lookup->count; i++)
        if (!lookup->addresses[i] && strncmp(name, lookup->names[i], LONGEST_NAME) == 0)
            lookup->addresses[i] = address;
}

void compat_lookup_exported(const struct compat_module *module, const struct compat_lookup *lookup)
{
    const struct compat_symbol_table table = compat_module_symbols(module);
    const elf_symbol *symbols = table.symbols;
    for (size_t i = 0; i < table.count; i++)
        if (is_defined(&symbols[i]))
            consider(lookup, table.names + symbols[i].st_name, module->bias + symbols[i].st_value);
}

/* The part of a file that was read last. */
struct window {
    int descriptor;
    uint64_t start;
    size_t length;
    char bytes[WINDOW_SIZE];
};

/* Whatever cannot be read is given as zeros. */
static void read_at(struct window *window, uint64_t offset, void *object, size_t size)
{
    if (offset < window->start || offset - window->start + size > window->length) {
        const ssize_t length = pread(window->descriptor, window->bytes, WINDOW_SIZE, (off_t)offset);
        window->start = offset;
        window->length = length > 0 ? (size_t)length : 0;
    }
    const size_t skipped = (size_t)(offset - window->start);
    const size_t available = window->length - skipped;
    memset(object, 0, size);
    memcpy(object, window->bytes + skipped, available < size ? available : size);
}

static void search_table(struct window *file, const elf_section *symbols, uint64_t names_start,
                         uintptr_t bias, const struct compat_lookup *lookup)
{
    struct window names = {.descriptor = file->descriptor};
    for (uint64_t at = 0; at < symbols->sh_size && file->length > 0; at += sizeof(elf_symbol)) {
        elf_symbol symbol;
        char name[LONGEST_NAME];
        read_at(file, symbols->sh_offset + at, &symbol, sizeof symbol);
        if (!is_defined(&symbol))
            continue;
        read_at(&names, names_start + symbol.st_name, name, sizeof name);
        consider(lookup, name, bias + symbol.st_value);
    }
}

/* Another build would have another header, or other segments. */
static bool is_loaded_file(struct window *file, const struct compat_module *module)
{
    const size_t readable = compat_module_readable(module, module->start);
    elf_header header;
    read_at(file, 0, &header, sizeof header);
    const size_t length = readable < file->length ? readable : file->length;
    return length >= sizeof header && memcmp(file->bytes, (const void *)module->start, length) == 0;
}

static void search_file(int descriptor, const struct compat_module *module,
                        const struct compat_lookup *lookup)
{
    struct window file = {.descriptor = descriptor};
    if (!is_loaded_file(&file, module))
        return;
    const elf_header *header = (const elf_header *)module->start;
    for (size_t i = 0; i < header->e_shnum; i++) {
        elf_section symbols;
        elf_section names;
        read_at(&file, header->e_shoff + i * sizeof symbols, &symbols, sizeof symbols);
        if (symbols.sh_type != SHT_SYMTAB)
            continue;
        read_at(&file, header->e_shoff + symbols.sh_link * sizeof names, &names, sizeof names);
        search_table(&file, &symbols, names.sh_offset, module->bias, lookup);
    }
}

void compat_lookup_in_file(const struct compat_module *module, const struct compat_lookup *lookup)
{
    int cancellation;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
    const int descriptor = open(module->is_executable ? "/proc/self/exe" : module->path,
                                O_RDONLY | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (descriptor >= 0) {
        search_file(descriptor, module, lookup);
        close(descriptor);
    }
    pthread_setcancelstate(cancellation, NULL);
}

#else
void compat_lookup_exported(const struct compat_module *module, const struct compat_lookup *lookup)
{
    (void)module, (void)lookup;
}

void compat_lookup_in_file(const struct compat_module *module, const struct compat_lookup *lookup)
{
    (void)module, (void)lookup;
}
#endif
