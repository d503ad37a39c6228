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

static void complain(const char *entry, size_t length, const char *problem)
{
    enum { MAX_QUOTED = 200 };
    /* With both libraries in the process, the debug library speaks for both. */
    if (library_is_debug || !debug_attached())
        notice("MSVCCOMPAT_OPTIONS: ignoring \"%.*s\": %s",
               length < MAX_QUOTED ? (int)length : MAX_QUOTED, entry, problem);
}

/* A relative path keeps its meaning when the program changes directory. A % in the directory is
   doubled, so that it is not taken for %p. */
static void anchor_log(char *log)
{
    char directory[MAX_LOG_PATH];
    if (log[0] == '\0' || log[0] == '/' || !getcwd(directory, sizeof directory))
        return;
    size_t added = 1;
    for (const char *byte = directory; *byte; byte++)
        added += *byte == '%' ? 2 : 1;
    if (added + strlen(log) >= MAX_LOG_PATH)
        return;
    memmove(log + added, log, strlen(log) + 1);
    for (const char *byte = directory; *byte; byte++) {
        *log++ = *byte;
        if (*byte == '%')
            *log++ = '%';
    }
    *log = '/';
}

static void load(void)
{
    const int saved_errno = errno;
    const char *text = compat_secure_getenv("MSVCCOMPAT_OPTIONS");
    if (text)
        options_parse(&current, text, complain);
    anchor_log(current.log);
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
