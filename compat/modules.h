/* The executable and the shared libraries. Those that search for a module take the loader's list
   lock, so the caller holds none of the heap's. Without ELF there appear to be no modules. */
#ifndef COMPAT_MODULES_H
#define COMPAT_MODULES_H

#include "compat.h"

struct compat_module {
    const char *path; /* empty for the executable */
    uintptr_t bias;   /* address in memory minus address in the file */
    uintptr_t start, end;
    uintptr_t writable; /* where the first writable segment starts */
    const void *dynamic;
    const void *segments; /* ELF's program headers */
    size_t segment_count;
    uintptr_t unwind_index; /* .eh_frame_hdr, or 0 */
    bool is_executable;
};

/* Visits the loaded modules, the executable first, until the visitor returns true. */
typedef bool (*compat_module_visitor)(const struct compat_module *module, void *context);
bool compat_modules_each(compat_module_visitor visit, void *context);

/* Finds the module that holds an address. The module must stay loaded during the call. Takes no
   lock where COMPAT_FINDS_MODULES_FREELY. */
bool compat_module_at(uintptr_t address, struct compat_module *found);

#if HAVE__DL_FIND_OBJECT
enum { COMPAT_FINDS_MODULES_FREELY = true };
#else
enum { COMPAT_FINDS_MODULES_FREELY = false };
#endif

/* Whether a module that was found earlier, or one laid out like it, is there now. Locks likewise.
 */
bool compat_module_remains(const struct compat_module *module);

/* How many bytes of the module can be read from the address on. */
size_t compat_module_readable(const struct compat_module *module, uintptr_t address);

/* Bytes that differ between two builds with different code: the build id, or else the segment that
   holds the unwind tables. Gives their number. */
size_t compat_module_identity(const struct compat_module *module, const void **bytes);

/* Whether the module's file name, or that of a direct dependency, starts with the prefix. */
bool compat_module_is(const struct compat_module *module, const char *prefix);
bool compat_module_needs(const struct compat_module *module, const char *prefix);

/* Whether any symbol that the module exports or imports starts with the prefix. */
bool compat_module_mentions(const struct compat_module *module, const char *prefix);

/* ELF's dynamic symbols, and whether one of them defines a function. */
struct compat_symbol_table {
    const void *symbols;
    size_t count;
    const char *names;
    size_t names_size;
};
struct compat_symbol_table compat_module_symbols(const struct compat_module *module);
bool compat_symbol_is_function(const void *symbol);

/* Finds a loaded module by the prefix of its file name. */
bool compat_module_named(const char *prefix, struct compat_module *found);

/* The default version of a function that a loaded module exports, or NULL. The module is chosen
   by name or by an address inside it. Unlike dlsym, these see into RTLD_LOCAL modules, work in a
   static program, and do not wait for another thread's dlopen to finish. */
compat_function compat_export_of(const char *prefix, const char *name);
compat_function compat_export_beside(uintptr_t address, const char *name);

#endif
