/* The functions to wrap that only glibc has. */
#include <config.h>

#include "debug/interpose/interpose.h"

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
