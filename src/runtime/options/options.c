/* Reads MSVCCOMPAT_OPTIONS, once. */
#include <config.h>

#include "runtime/options/options.h"

#include "runtime/bridge/runtime.h"
#include "runtime/format/notice.h"

#include <errno.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

static struct options current = DEFAULT_OPTIONS;
static atomic_bool started;

/* With both libraries in the process, the debug library speaks for both. */
static bool speaks(void)
{
    return library_is_debug || !debug_attached();
}

static void complain(const char *entry, size_t length, const char *problem)
{
    enum { MAX_QUOTED = 200 };
    if (speaks())
        notice("MSVCCOMPAT_OPTIONS: ignoring \"%.*s\": %s",
               length < MAX_QUOTED ? (int)length : MAX_QUOTED, entry, problem);
}

static void explain(const char *name, const char *values, const char *effect)
{
    enum { COLUMN = 25 };
    notice("  %s=%-*s%s", name, COLUMN - (int)strlen(name), values, effect);
}

/* A relative path keeps its meaning when the program changes directory. In a pattern, a % in the
   directory is doubled, so that it is not taken for %p. */
static void anchor(char path[MAX_OPTION_PATH], bool is_pattern)
{
    static char directory[MAX_OPTION_PATH];
    if (path[0] == '\0' || path[0] == '/' || !getcwd(directory, sizeof directory))
        return;
    size_t added = 1;
    for (const char *byte = directory; *byte; byte++)
        added += is_pattern && *byte == '%' ? 2 : 1;
    if (added + strlen(path) >= MAX_OPTION_PATH)
        return;
    memmove(path + added, path, strlen(path) + 1);
    for (const char *byte = directory; *byte; byte++) {
        *path++ = *byte;
        if (is_pattern && *byte == '%')
            *path++ = '%';
    }
    *path = '/';
}

static void load(void)
{
    const int saved_errno = errno;
    const char *text = compat_secure_getenv("MSVCCOMPAT_OPTIONS");
    if (text)
        options_parse(&current, text, complain);
    anchor(current.log, true);
    anchor(current.sarif, true);
    anchor(current.suppressions, false);
    if (current.help && speaks()) {
        notice("MSVCCOMPAT_OPTIONS takes these, separated by colons:");
        options_list(explain);
    }
    errno = saved_errno;
}

const struct options *options_get(void)
{
    /* Loading can come back here through malloc, so it cannot wait for itself as pthread_once
       would. The constructor gets here before the program has threads. */
    if (!started && compat_environment_ready() && !atomic_exchange(&started, true))
        load();
    return &current;
}

__attribute__((constructor)) static void load_at_start(void)
{
    options_get();
}
