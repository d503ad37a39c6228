/* fflush(NULL) waits for every stream, even one that a thread is blocked in reading. glibc's
   fcloseall is the very code of its exit, which does not. */
#include <config.h>

#include "quit.h"

#include <stdio.h>
#include <unistd.h>

void compat_quit(int status)
{
#if HAVE_FCLOSEALL
    fcloseall();
#else
    fflush(NULL);
#endif
    _exit(status);
}
