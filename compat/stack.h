/* The call stack. */
#ifndef COMPAT_STACK_H
#define COMPAT_STACK_H

#include "compat.h"

/* Visits return addresses, innermost first, until the visitor returns true, and says whether it
   did. The stack pointer given is the one at that call. Without an unwinder it visits nothing.
   May call malloc. */
typedef bool (*compat_frame_visitor)(uintptr_t return_address, uintptr_t stack, void *context);
bool compat_stack_each(compat_frame_visitor visit, void *context);

#endif
