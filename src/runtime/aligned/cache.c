/* The life of a thread's cache: when it opens, and who empties it. */
#include <config.h>

#include "runtime/aligned/cache.h"

#include "runtime/bridge/runtime.h"

#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>
#include <string.h>

COMPAT_THREAD_LOCAL struct cache *thread_cache;

/* A thread opens its cache once at most: a second one, made during its exit, would leak. */
static COMPAT_THREAD_LOCAL bool opened;

static pthread_key_t exit_key;
static atomic_bool allowed;

void cache_drain(void)
{
    struct cache *cache = thread_cache;
    if (!cache)
        return;
    shelf_drain(&cache->shelf);
    for (size_t size_class = 1; size_class < CACHE_CLASSES; size_class++)
        while (cache_has(cache, size_class))
            free(cache_take(cache, size_class));
}

static void close_cache(void *cache)
{
    cache_drain();
    thread_cache = NULL;
    opened = true;
    free(cache);
}

static void prepare(void)
{
    allowed = !debug_attached() && !compat_checker_present() &&
              pthread_key_create(&exit_key, close_cache) == 0;
}

void cache_open(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    if (opened)
        return;
    opened = true;
    const int saved_errno = errno;
    pthread_once(&once, prepare);
    struct cache *cache = allowed ? compat_allocate(COMPAT_MALLOC_ALIGNMENT, sizeof *cache) : NULL;
    if (cache && pthread_setspecific(exit_key, cache) == 0) {
        memset(cache->heights, 0, sizeof cache->heights);
        cache->shelf = (struct shelf){0};
        thread_cache = cache;
    } else {
        free(cache);
    }
    errno = saved_errno;
}

/* The static library can be part of a plugin. After dlclose, no thread may call close_cache. */
__attribute__((destructor)) static void unload(void)
{
    if (atomic_exchange(&allowed, false))
        pthread_key_delete(exit_key);
    close_cache(thread_cache);
}
