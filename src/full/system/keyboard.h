/* The stream of key codes behind <conio.h>. It comes from the terminal or, in a process that has
   none, from stdin. */
#ifndef FULL_SYSTEM_KEYBOARD_H
#define FULL_SYSTEM_KEYBOARD_H

#include <stdbool.h>

/* Added to each of the two codes of a key that is no character. */
enum { KEY_CODE = 0x100 };

/* Waits for a byte of UTF-8 or a key code. EOF once the input has ended. */
int keyboard_next(void);

/* The same in the terminal's own mode, where it echoes and edits a line. The line ends in '\r'. */
int keyboard_next_in_line(void);

/* Whether keyboard_next would return at once. It takes no key from the terminal. */
bool keyboard_ready(void);

/* Runs the function. If this thread has just called keyboard_ready, it is taken to be polling, and
   the keys that are pressed meanwhile are not echoed. */
void keyboard_idle(void (*wait)(unsigned milliseconds), unsigned milliseconds);

#endif
