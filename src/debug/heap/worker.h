/* All that the heap keeps for a thread. A thread that has only just begun to use the heap, or is
   ending, borrows a common worker under LOCK_WORKERS. */
#ifndef DEBUG_HEAP_WORKER_H
#define DEBUG_HEAP_WORKER_H

#include "debug/heap/balance.h"
#include "debug/heap/stock.h"
#include "debug/heap/usage.h"

struct worker {
    struct balance balance;
    struct allowance allowance;
    bool is_common;
    struct worker *next, **link; /* under LOCK_WORKERS */
    struct stock stock;
};

extern COMPAT_THREAD_LOCAL struct worker *thread_worker;

/* Set during a snapshot, to send every thread to the lock. */
extern atomic_bool workers_paused;

/* Called once, when the heap starts. */
void workers_start(void);

/* Fills in a snapshot. Its cost grows with the threads, and not the blocks. */
void workers_count(_CrtMemState *state);

struct worker *worker_borrow(void);

/* Until worker_leave, the caller makes no report and calls no hook or allocator. Keeps errno. */
COMPAT_HOT struct worker *worker_enter(void)
{
    struct worker *worker = thread_worker;
    return worker && !atomic_load_explicit(&workers_paused, memory_order_relaxed) ? worker
                                                                                  : worker_borrow();
}

COMPAT_HOT void worker_leave(const struct worker *worker)
{
    if (worker->is_common)
        lock_drop(LOCK_WORKERS);
}

#endif
