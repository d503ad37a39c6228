/* Loses blocks, and prints the milliseconds that it takes to find and report them.
   Usage: lost loose|list COUNT */
#include "measure.h"

#include <fcntl.h>
#include <stdbool.h>
#include <string.h>
#include <unistd.h>

#ifdef _DEBUG
#include <crtdbg.h>
#define REPORT_LOST() msvccompat_report_lost()
#else
#include <sanitizer/lsan_interface.h>
#define REPORT_LOST() __lsan_do_recoverable_leak_check()
#endif

enum { BLOCK_SIZE = 32 };

__attribute__((noinline)) static void lose(size_t count, bool as_list)
{
    void *previous = NULL;
    for (size_t i = 0; i < count; i++) {
        void **block = touch(malloc(BLOCK_SIZE));
        *block = as_list ? previous : NULL;
        previous = block;
    }
}

/* A copy of the list's head in a dead frame or a register would keep all of it. */
__attribute__((noinline)) static void forget(void)
{
    char dead_frames[16 * 1024];
    touch(memset(dead_frames, 0, sizeof dead_frames));
    free(touch(malloc(1)));
}

int main(int argc, char **argv)
{
    if (argc != 3 || dup2(open("/dev/null", O_WRONLY), STDERR_FILENO) < 0)
        return 2;
    lose(strtoul(argv[2], NULL, 10), strcmp(argv[1], "list") == 0);
    forget();
    const double start = nanoseconds();
    const int found = REPORT_LOST();
    printf("%f\n", (nanoseconds() - start) / 1e6);
    fflush(stdout);
    _exit(found <= 0);
}
