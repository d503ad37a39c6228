/* The threads of this process, as the kernel lists them. */
#ifndef COMPAT_TASKS_H
#define COMPAT_TASKS_H

#include "registers.h"

int compat_task_id(void);

/* Visits all but the caller. False if the list could not be read, or is another namespace's. */
typedef void (*compat_task_visitor)(int thread, void *context);
bool compat_tasks_each(compat_task_visitor visit, void *context);

struct compat_task {
    bool ended;
    bool asleep;      /* in a way that a signal would end */
    uint64_t blocked; /* the lowest bit is signal 1 */
};

struct compat_task compat_task_state(int thread);

/* Not seen if the thread is running, or the kernel will not say. */
struct compat_call compat_task_call(int thread);

/* The threads, besides the caller, that have not ended. 0 where it cannot tell. */
size_t compat_tasks_alive(void);

#endif
