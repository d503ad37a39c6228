/* Holds threads in a signal handler. One thread at a time opens the park. */
#ifndef COMPAT_PARKING_H
#define COMPAT_PARKING_H

#include "registers.h"

/* What a scan needs to know of a thread. */
struct compat_thread_roots {
    struct compat_registers registers;
    uintptr_t self;                /* its pthread_t, or 0 if that is not known */
    struct compat_range alternate; /* its stack for signals */
};

/* Fills in all but the registers, for the calling thread. */
void compat_thread_identify(struct compat_thread_roots *roots);

/* On the stack of a parked thread, and valid until it is released. */
struct compat_parked {
    struct compat_parked *next;
    int id;
    struct compat_thread_roots roots;
    struct compat_call call; /* to repeat afterwards; for the opener to fill in */
    _Atomic int released;
};

/* The C libraries keep this signal for themselves. They do not let a program block it, and
   debuggers pass it on without stopping. */
enum { COMPAT_PARKING_SIGNAL = 33 };

bool compat_parking_open(void);

/* False if the signal could not be sent. */
bool compat_parking_summon(int thread);

/* The threads that have arrived since the last call. If there are none, waits up to a millisecond.
 */
struct compat_parked *compat_parking_arrivals(void);

/* Turns later arrivals away. The caller still has to release those that it was given. */
void compat_parking_close(void);
void compat_parking_release(struct compat_parked *parked);

#endif
