/* Tells whether this thread is inside one of the program's callbacks, even though a callback may
   have left by longjmp or an exception, without a word. */
#ifndef DEBUG_LOCKS_REENTRY_H
#define DEBUG_LOCKS_REENTRY_H

#include "compat.h"

/* One for each kind of callback, thread-local. */
struct reentry {
    uintptr_t frame; /* 0 when no call is in progress */
    uintptr_t return_address;
};

/* Calls the function and returns true, unless a call under the same guard is in progress. */
bool reentry_call(struct reentry *guard, void (*function)(void *context), void *context);

#endif
