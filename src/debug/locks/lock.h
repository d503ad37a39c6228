/* Every lock of the debug library. No hook, handler or allocator runs under one. */
#ifndef DEBUG_LOCKS_LOCK_H
#define DEBUG_LOCKS_LOCK_H

#include "compat.h"

#include <pthread.h>

enum { SHARD_COUNT = 16, CACHE_LINE = 128 };

/* A thread that holds one may take only those further down. */
enum lock {
    LOCK_SARIF,
    LOCK_SYMBOLS,
    LOCK_SITES,
    LOCK_HOOKS,
    LOCK_MEMORY_STREAMS,
    LOCK_FIRST_SHARD,
    LOCK_COUNT = LOCK_FIRST_SHARD + SHARD_COUNT,
};

extern struct padded_mutex {
    _Alignas(CACHE_LINE) pthread_mutex_t mutex;
} lock_table[LOCK_COUNT];

/* Set while this thread holds every lock for fork, so that other fork handlers can allocate. */
extern COMPAT_THREAD_LOCAL bool lock_holding_all;

/* The busiest paths are compiled twice. ALONE is for a caller that has just seen that there is one
   thread, and calls nothing that could start another; it saves asking again at every step. */
enum company { ALONE, MAYBE_THREADS };

COMPAT_HOT bool is_alone(enum company company)
{
    return company == ALONE || COMPAT_SINGLE_THREADED;
}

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

/* Bracket the use of the loader's lock, which a child must not inherit. No lock is held. */
void lock_delay_fork(void);
void lock_allow_fork(void);

#endif
