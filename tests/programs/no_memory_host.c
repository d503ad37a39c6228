/* Loads each plugin apart from the others, and then lets each run out of memory. */
#include <dlfcn.h>
#include <stdio.h>

int main(int argc, char **argv)
{
    enum { MAX_PLUGINS = 16 };
    void *plugins[MAX_PLUGINS];
    if (argc > MAX_PLUGINS)
        return 2;
    for (int i = 1; i < argc; i++) {
        plugins[i] = dlopen(argv[i], RTLD_NOW | RTLD_LOCAL);
        if (!plugins[i]) {
            puts(dlerror());
            return 2;
        }
    }
    for (int i = 1; i < argc; i++) {
        puts(argv[i]);
        fflush(stdout);
        if (((int (*)(void))dlsym(plugins[i], "run_out_of_memory"))() != 0)
            return 1;
    }
    return 0;
}
