/* Trades blocks between its own side and a guest: a plugin that its argument names, or one that
   is linked in. */
#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>

#include <crtdbg.h>

#include "bytes.h"
#include "count_call.h"
#include "side.h"

extern const struct side host;
static const struct side *guest;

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
