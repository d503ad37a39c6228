/* Counts the calls of one kind that are still in progress, when some may have been left by an
   exception or by longjmp, which no counter sees. Unlike stack.h, this needs only the C library. */
#ifndef COMPAT_OPEN_CALLS_H
#define COMPAT_OPEN_CALLS_H

#include "compat.h"

/* A local variable of the function that makes the call, set for as long as the call lasts. */
struct compat_call_mark {
    volatile uintptr_t words[8];
};

void compat_call_mark_set(struct compat_call_mark *mark);
void compat_call_mark_clear(struct compat_call_mark *mark);

/* How many of the calling thread's frames, up to the one at the outermost address, return to the
   given place. Where the stack cannot be unwound that far, it counts the marks that are intact
   instead, which can be too many but not too few. May call malloc. */
size_t compat_open_calls(const void *return_address, uintptr_t outermost);

#endif
