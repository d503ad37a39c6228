/* Functions, files and lines for code addresses, through libbacktrace. */
#include <config.h>

#include "compat.h"
#include "modules.h"
#include "symbols.h"

#include <string.h>
#include <unistd.h>

void compat_executable_path(char *buffer, size_t size)
{
    const ssize_t length = readlink("/proc/self/exe", buffer, size - 1);
    buffer[length > 0 ? length : 0] = '\0';
}

#if HAVE_LINKED_DEMANGLER
int __gcclibcxx_demangle_callback(const char *symbol, compat_piece_visitor visit, void *context);
#endif

static bool is_mangled(const char *symbol)
{
    return symbol && strncmp(symbol, "_Z", 2) == 0;
}

bool compat_demangle(const char *symbol, compat_piece_visitor visit, void *context)
{
    if (!is_mangled(symbol))
        return false;
#if HAVE_LINKED_DEMANGLER
    return __gcclibcxx_demangle_callback(symbol, visit, context) == 0;
#else
    (void)visit, (void)context;
    return false;
#endif
}

#ifdef BACKTRACE_HEADER
#include BACKTRACE_HEADER

struct compat_symbols {
    struct backtrace_state *state;
    uintptr_t bias;
};

struct query {
    compat_line_visitor visit;
    void *context;
    /* The latest answer. It is held back, because the last one may get a better name. */
    const char *function, *file;
    int line;
};

static void ignore_error(void *context, const char *message, int error)
{
    (void)context, (void)message, (void)error;
}

static bool take_bias(const struct compat_module *executable, void *bias)
{
    *(uintptr_t *)bias = executable->bias;
    return true;
}

struct compat_symbols *compat_symbols_open(const char *path)
{
    struct compat_symbols *symbols = compat_pages(sizeof *symbols);
    if (!symbols)
        return NULL;
    /* libbacktrace takes a file that it is given for the executable, and places it there. */
    if (path)
        compat_modules_each(take_bias, &symbols->bias);
    symbols->state = backtrace_create_state(path, false, ignore_error, NULL);
    /* Given a path that it cannot open, it would fall back on the real executable. */
    if (symbols->state && (!path || access(path, R_OK) == 0))
        return symbols;
    compat_pages_release(symbols, sizeof *symbols);
    return NULL;
}

static void pass_on(const struct query *query)
{
    if (query->function || query->file)
        query->visit(query->function, query->file, query->line, query->context);
}

static int take_line(void *context, uintptr_t address, const char *file, int line,
                     const char *function)
{
    (void)address;
    struct query *query = context;
    if (!function && !file)
        return 0;
    pass_on(query);
    *query = (struct query){query->visit, query->context, function, file, line};
    return 0;
}

/* GCC's debug information has only the bare name of a lambda or a static C++ function. */
static void take_symbol(void *context, uintptr_t address, const char *name, uintptr_t start,
                        uintptr_t size)
{
    (void)address, (void)start, (void)size;
    struct query *query = context;
    if (!query->function || (is_mangled(name) && !is_mangled(query->function)))
        query->function = name;
}

void compat_symbols_find(struct compat_symbols *symbols, uintptr_t address,
                         compat_line_visitor visit, void *context)
{
    struct query query = {.visit = visit, .context = context};
    backtrace_pcinfo(symbols->state, symbols->bias + address, take_line, ignore_error, &query);
    backtrace_syminfo(symbols->state, symbols->bias + address, take_symbol, ignore_error, &query);
    pass_on(&query);
}

#else
struct compat_symbols *compat_symbols_open(const char *path)
{
    (void)path;
    return NULL;
}

void compat_symbols_find(struct compat_symbols *symbols, uintptr_t address,
                         compat_line_visitor visit, void *context)
{
    (void)symbols, (void)address, (void)visit, (void)context;
}
#endif
