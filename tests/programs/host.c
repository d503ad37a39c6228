/* Trades blocks between its own side and a guest: a plugin that its argument names, or one that
   is linked in. */
#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>

#include <crtdbg.h>

#include "bytes.h"
#include "side.h"

extern const struct side host;
static const struct side *guest;
static int handler_calls;

static void count_call(const wchar_t *expression, const wchar_t *function, const wchar_t *file,
                       unsigned line, uintptr_t reserved)
{
    (void)expression, (void)function, (void)file, (void)line, (void)reserved;
    handler_calls++;
}

static void trade(const struct side *from, const struct side *to)
{
    to->release(from->allocate(99, 64));
    to->release_plain(from->duplicate("text"));
    void *block = to->resize(memset(from->allocate(99, 64), 7, 99), 9000, 64);
    if (!placed(block, 64, 0) || !all_bytes(block, 99, 7) || from->allocate(1, 3))
        abort();
    from->release(block);
}

/* The thread outlives the plugin. */
static void *trade_and_unload(void *plugin)
{
    trade(&host, guest);
    trade(guest, &host);
    if (getenv("LEAK"))
        guest->allocate(55, 8);
    if (plugin)
        dlclose(plugin);
    return NULL;
}

int main(int argc, char **argv)
{
    _set_invalid_parameter_handler(count_call);
    void *early = host.allocate(9, 64);
    void *plugin = dlopen(argc > 1 ? argv[1] : NULL, RTLD_NOW);
    guest = plugin ? dlsym(plugin, "guest") : NULL;
    if (!guest)
        return puts(dlerror()), 2;
    guest->release(early);
    pthread_t thread;
    pthread_create(&thread, NULL, trade_and_unload, plugin);
    pthread_join(thread, NULL);
    return handler_calls != 2;
}
