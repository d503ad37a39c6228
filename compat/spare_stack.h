/* A large stack for work that a small thread has no room for. One thread at a time. */
#ifndef COMPAT_SPARE_STACK_H
#define COMPAT_SPARE_STACK_H

/* Calls the function, which must return, with signals held back. Where stacks cannot be switched,
   it runs on the caller's. */
void compat_call_on_spare_stack(void (*function)(void *context), void *context);

#endif
