/* Ending the process early. */
#ifndef COMPAT_QUIT_H
#define COMPAT_QUIT_H

/* Flushes the streams as exit does, and ends the process without running its exit handlers. */
_Noreturn void compat_quit(int status);

#endif
