/* The terminal, and its mode for single keys: no lines, no echo, but Ctrl+C and Ctrl+Z as usual.

   The mode is on only during a call. A signal, the end of the thread and the end of the process
   each put the old one back first. Any release ends every thread's hold, so a thread that waits
   takes hold again from time to time. */
#ifndef FULL_SYSTEM_TERMINAL_H
#define FULL_SYSTEM_TERMINAL_H

#include <stdbool.h>

/* The standard descriptor if it is a terminal, else the terminal of a job in the foreground,
   else -1. */
int terminal_open(int standard);
void terminal_close(int terminal);

/* Does nothing, and is false, while the terminal belongs to another job. */
bool terminal_hold(int terminal);
void terminal_release(void);

#endif
