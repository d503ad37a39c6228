/* system and _wsystem. The shell runs every command but pause and cls, which only Windows' has. */
#include <config.h>

#define MSVCCOMPAT_SYSTEM_STDIO

#include "full/system/keyboard.h"
#include "runtime/malloc_h/heap.h"

#include <process.h>
#include <sys/wait.h>
#include <unistd.h>

/* Ignores the command's letter case, and its blanks except within a word. */
static bool command_is(const char *command, const char *const *words)
{
    for (; *words; command += strlen(*words++)) {
        command += strspn(command, " \t");
        if (_strnicmp(command, *words, strlen(*words)) != 0)
            return false;
    }
    return command[strspn(command, " \t\n")] == '\0';
}

/* Redirected input is the program's data, so none of it is taken. */
static void wait_for_key(void)
{
    if (isatty(STDIN_FILENO) && keyboard_next() >= KEY_CODE)
        keyboard_next();
}

static bool run_built_in(const char *command)
{
    if (command_is(command, (const char *[]){"pause", NULL})) {
        printf_s("Press any key to continue . . . ");
        wait_for_key();
        printf_s("\n");
    } else if (command_is(command, (const char *[]){"pause", ">", "nul", NULL})) {
        wait_for_key();
    } else if (!command_is(command, (const char *[]){"cls", NULL})) {
        return false;
    } else if (isatty(STDOUT_FILENO)) {
        printf_s("\033[H\033[2J");
    }
    compat_flush(stdout);
    return true;
}

/* Windows gives the command's exit status. For a signal this gives what a shell does. */
int msvccompat_system(const char *command)
{
    enum { SIGNALLED = 128 };
    if (!command)
        return system(NULL);
    /* A console on Windows has shown everything by now, whole lines or not. */
    compat_flush(stdout);
    const int status = run_built_in(command) ? 0 : system(command);
    if (status == -1)
        return -1;
    return WIFSIGNALED(status) ? SIGNALLED + WTERMSIG(status) : WEXITSTATUS(status);
}

int _wsystem(const wchar_t *command)
{
    char *narrow = duplicate_text(wide_text(command), NARROW, TEMPORARY);
    const int status = narrow || !command ? msvccompat_system(narrow) : -1;
    compat_free(narrow);
    return status;
}
