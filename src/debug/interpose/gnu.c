/* The functions to wrap that only glibc and libstdc++ have. */
#include <config.h>

#include "debug/interpose/interpose.h"

#include "cxx.h"
#include "debug/locks/lock.h"

/* What asprintf and vasprintf become under _FORTIFY_SOURCE. */
WRAP(int, __vasprintf_chk, (char **text, int level, const char *format, va_list arguments))
{
    const int length = next___vasprintf_chk()(text, level, format, arguments);
    return handed_over_text(length, text, PLAIN_ORIGIN);
}

REPLACE(int, __asprintf_chk, (char **text, int level, const char *format, ...))
{
    va_list arguments;
    va_start(arguments, format);
    const int length = next___vasprintf_chk()(text, level, format, arguments);
    va_end(arguments);
    return handed_over_text(length, text, PLAIN_ORIGIN);
}

WRAP(char *, canonicalize_file_name, (const char *path))
{
    return handed_over(next_canonicalize_file_name()(path), PLAIN_ORIGIN);
}

WRAP(char *, get_current_dir_name, (void))
{
    return handed_over(next_get_current_dir_name()(), PLAIN_ORIGIN);
}

WRAP(char **, backtrace_symbols, (void *const *addresses, int count))
{
    return handed_over(next_backtrace_symbols()(addresses, count), PLAIN_ORIGIN);
}

WRAP(int, scandir64, (const char *path, void ***list, compat_function keep, compat_function order))
{
    return handed_over_list(next_scandir64()(path, list, keep, order), list, PLAIN_ORIGIN);
}

/* What pthread_atfork calls. A library's constructor can get here before ours has run. */
WRAP(int, __register_atfork,
     (compat_function before, compat_function parent, compat_function child, void *module))
{
    lock_watch_fork();
    return next___register_atfork()(before, parent, child, module);
}

/* std::locale(other, new facet) is a template, so the program itself allocates both the facet and
   the locale's body. The runtime counts their references, and may keep them to the end, in
   std::cout for one. They are _CRT_BLOCKs, as on Windows. */
#define INSTALL_FACET "_ZNSt6locale5_Impl16_M_install_facetEPKNS_2idEPKNS_5facetE"

EXPORT_AS(INSTALL_FACET, void, install_facet, (void *body, const void *identity, void *facet))
{
    static _Atomic compat_function next;
    if (!next)
        next = compat_cxx_export(INSTALL_FACET);
    heap_relabel(body, ORIGIN(_CRT_BLOCK, NULL, 0));
    heap_relabel(facet, ORIGIN(_CRT_BLOCK, NULL, 0));
    ((void (*)(void *, const void *, void *))next)(body, identity, facet);
}
