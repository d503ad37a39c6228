/* Stops the other threads of the process, without ptrace. They may hold any lock, so until it
   resumes them the caller takes none. One thread at a time does this. */
#ifndef COMPAT_STOP_H
#define COMPAT_STOP_H

#include "parking.h"

enum compat_thread_state {
    COMPAT_THREAD_FOUND, /* these two last only while threads are being stopped */
    COMPAT_THREAD_SUMMONED,
    COMPAT_THREAD_STOPPED,
    COMPAT_THREAD_ASLEEP, /* not stopped: its stack pointer is known, but few of its registers */
    COMPAT_THREAD_LOOSE,  /* not stopped, and nothing is known */
    COMPAT_THREAD_ENDED,
};

struct compat_thread {
    enum compat_thread_state state;
    struct compat_thread_roots roots;
    /* Private. */
    int id;
    struct compat_call call;
    struct compat_parked *parked;
    unsigned naps;     /* times that it was found asleep */
    int64_t first_cpu; /* the time that it had used when it was first found */
};

struct compat_threads {
    struct compat_thread *list;
    size_t count;
    bool main_ended;
    /* Private. */
    size_t capacity, recent;
    bool out_of_memory;
};

/* A signal cuts some sleeps short, so a caller may prefer to do without the sleepers' registers. */
enum compat_sleepers { COMPAT_LEAVE_SLEEPERS, COMPAT_STOP_SLEEPERS };

/* Gives up on a thread that does not answer. False if the threads could not even be listed.
   Either way, compat_threads_resume must follow. */
bool compat_threads_stop(struct compat_threads *threads, enum compat_sleepers sleepers);
void compat_threads_resume(struct compat_threads *threads);

#endif
