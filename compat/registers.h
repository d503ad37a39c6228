/* A thread's registers, as a signal handler or the unwinder finds them. */
#ifndef COMPAT_REGISTERS_H
#define COMPAT_REGISTERS_H

#include "mappings.h"

enum { COMPAT_REGISTER_COUNT = 32 };

struct compat_registers {
    uintptr_t stack; /* the lowest address in use, or 0 if that is not known */
    uintptr_t values[COMPAT_REGISTER_COUNT];
    struct compat_range spilled; /* memory that holds more of them */
};

/* A system call that a thread was seen to wait in. */
struct compat_call {
    bool seen;
    long number;
    uintptr_t arguments[6], stack, next_instruction;
};

/* The context is a signal handler's third argument. */
void compat_registers_interrupted(struct compat_registers *registers, const void *context);

/* If the signal made a system call fail with EINTR, arranges for the call to be made again when
   the handler returns. Where it cannot tell which call that was, the error stands. */
void compat_repeat_call(void *context, const struct compat_call *call);

/* The registers and stack of the code that called the function, which has not yet returned to it.
   False if the unwinder does not get there. May call malloc. */
bool compat_registers_of_caller(struct compat_registers *registers, compat_function function);

/* An address just below the caller's frame. */
uintptr_t compat_stack_pointer(void);

/* The address that a function started by makecontext returns to, or 0. */
uintptr_t compat_context_return_address(void);

#endif
