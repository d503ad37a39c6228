/* Runs code that must die or print in a child process. */
#ifndef SUPPORT_CHILD_H
#define SUPPORT_CHILD_H

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "unit.h"

enum { SIGNALLED = 128, ABORTED = SIGNALLED + SIGABRT };

/* What the last child wrote to stdout and stderr. */
static char output[64 * 1024];

/* Returns the status as a shell gives it. The child has no handler and no report hook. */
static inline int in_child(void (*body)(void))
{
    FILE *file = tmpfile();
    assert_non_null(file);
    fflush(NULL);
    const pid_t child = fork();
    assert_true(child >= 0);
    if (child == 0) {
        dup2(fileno(file), STDOUT_FILENO);
        dup2(fileno(file), STDERR_FILENO);
        signal(SIGSEGV, SIG_DFL);
        _set_invalid_parameter_handler(NULL);
        (void)_CrtSetReportHook(NULL);
        body();
        fflush(NULL);
        _exit(0);
    }
    int status;
    assert_int_equal(waitpid(child, &status, 0), child);
    rewind(file);
    output[fread(output, 1, sizeof output - 1, file)] = '\0';
    fclose(file);
    return WIFSIGNALED(status) ? SIGNALLED + WTERMSIG(status) : WEXITSTATUS(status);
}

#define assert_dies(body, message)                                                                 \
    do {                                                                                           \
        assert_int_equal(in_child(body), ABORTED);                                                 \
        assert_contains(output, message);                                                          \
    } while (0)

#endif
