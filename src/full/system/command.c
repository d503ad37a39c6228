/* _wsystem. */
#include <config.h>

#include "runtime/malloc_h/heap.h"

#include <process.h>
#include <sys/wait.h>

/* Windows gives the command's exit status. For a signal this gives what a shell does. */
int _wsystem(const wchar_t *command)
{
    enum { SIGNALLED = 128 };
    if (!command)
        return system(NULL);
    char *narrow = duplicate_text(wide_text(command), NARROW, TEMPORARY);
    const int status = narrow ? system(narrow) : -1;
    compat_free(narrow);
    if (status == -1)
        return -1;
    return WIFSIGNALED(status) ? SIGNALLED + WTERMSIG(status) : WEXITSTATUS(status);
}
