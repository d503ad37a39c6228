/* Every lock of the debug library. No hook, handler or allocator runs under one. */
#ifndef DEBUG_LOCKS_LOCK_H
#define DEBUG_LOCKS_LOCK_H

#include "compat.h"

#include <pthread.h>
#include <stdatomic.h>

enum { DEPOT_LOCKS = 16, CACHE_LINE = 128 };

/* A thread that holds one may take only those further down. */
enum lock {
    LOCK_SARIF,
    LOCK_SYMBOLS,
    LOCK_SITES,
    LOCK_HOOKS,
    LOCK_MEMORY_STREAMS,
    LOCK_WORKERS,
    LOCK_FIRST_DEPOT,
    LOCK_SPANS = LOCK_FIRST_DEPOT + DEPOT_LOCKS,
    LOCK_COUNT,
};

extern struct padded_mutex {
    _Alignas(CACHE_LINE) pthread_mutex_t mutex;
} lock_table[LOCK_COUNT];

/* Set while this thread holds every lock for fork, so that other fork handlers can allocate. */
extern COMPAT_THREAD_LOCAL bool lock_holding_all;

/* Compare and exchange. The locked instruction costs a good part of a request, and with one thread
   nothing can have changed since the caller read the value. */
#define REPLACE_IF_UNCHANGED(variable, seen, value)                                                \
    (COMPAT_SINGLE_THREADED ? (atomic_store_explicit(variable, value, memory_order_relaxed), true) \
                            : atomic_compare_exchange_strong(variable, seen, value))

/* Nothing that runs under a lock starts a thread, so the answer holds until the lock is dropped. */
static inline bool lock_needed(void)
{
    return !COMPAT_SINGLE_THREADED && !lock_holding_all;
}

/* Takes a lock that was found busy. */
void lock_wait(enum lock lock);

static inline void lock_take(enum lock lock)
{
    if (lock_needed() && pthread_mutex_trylock(&lock_table[lock].mutex) != 0)
        lock_wait(lock);
}

static inline void lock_drop(enum lock lock)
{
    if (lock_needed())
        pthread_mutex_unlock(&lock_table[lock].mutex);
}

/* Registers the fork handlers, once. The earlier, the better: a handler registered before ours
   runs after it, and may wait for a thread that is waiting in malloc. */
void lock_watch_fork(void);

#endif
