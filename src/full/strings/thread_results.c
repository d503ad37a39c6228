/* A thread's results have a page of their own, where no leak check counts them. */
#include <config.h>

#include "full/strings/thread_results.h"

#include "compat.h"

#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>

static pthread_key_t key;
static atomic_bool has_key;

static void release(void *results)
{
    compat_pages_release(results, sizeof(struct thread_results));
}

static void prepare(void)
{
    has_key = pthread_key_create(&key, release) == 0;
}

static struct thread_results *find_or_make(void)
{
    struct thread_results *results = pthread_getspecific(key);
    if (results)
        return results;
    results = compat_pages(sizeof *results);
    if (results && pthread_setspecific(key, results) != 0) {
        release(results);
        return NULL;
    }
    return results;
}

struct thread_results *thread_results_get(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    static struct thread_results shared;
    const int saved_errno = errno;
    pthread_once(&once, prepare);
    struct thread_results *results = has_key ? find_or_make() : NULL;
    errno = saved_errno;
    return results ? results : &shared;
}

/* The static library can be part of a plugin. After dlclose, no thread may call release. */
__attribute__((destructor)) static void unload(void)
{
    if (atomic_exchange(&has_key, false))
        pthread_key_delete(key);
}
