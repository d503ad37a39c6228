/* Keeps the locks usable across fork. */
#include <config.h>

#include "debug/locks/lock.h"

#include <stdatomic.h>

struct padded_mutex lock_table[LOCK_COUNT] = {[0 ... LOCK_COUNT - 1] = {PTHREAD_MUTEX_INITIALIZER}};
COMPAT_THREAD_LOCAL bool lock_holding_all;

/* A lock is held for far less time than it takes to sleep and be woken. Staying away, for longer
   each time, also lets its holder make many requests while the data is in that core's cache. The
   thread sleeps in the end, in case the holder is not running. */
void lock_wait(enum lock lock)
{
    enum { FIRST_PAUSE = 1024, LAST_PAUSE = 65536 }; /* each about one cycle */
    pthread_mutex_t *mutex = &lock_table[lock].mutex;
    for (unsigned pause = FIRST_PAUSE; pause <= LAST_PAUSE; pause *= 2) {
        for (unsigned spent = 0; spent < pause; spent++)
            __asm__ volatile("");
        if (pthread_mutex_trylock(mutex) == 0)
            return;
    }
    pthread_mutex_lock(mutex);
}

/* These two lock even with one thread, because the C library may count the threads anew in the
   child. */
static void before_fork(void)
{
    compat_streams_lock();
    for (enum lock lock = 0; lock < LOCK_COUNT; lock++)
        pthread_mutex_lock(&lock_table[lock].mutex);
    lock_holding_all = true;
}

static void after_fork(bool in_child)
{
    lock_holding_all = false;
    for (enum lock lock = 0; lock < LOCK_COUNT; lock++)
        pthread_mutex_unlock(&lock_table[lock].mutex);
    compat_streams_unlock(in_child);
}

static void in_parent(void)
{
    after_fork(false);
}

static void in_child(void)
{
    after_fork(true);
}

void lock_watch_fork(void)
{
    static atomic_bool watching;
    if (!atomic_exchange(&watching, true))
        pthread_atfork(before_fork, in_parent, in_child);
}
