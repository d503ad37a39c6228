/* Allocates where taking a stack could hang, crash or grow without end. The argument says where. */
#include <dlfcn.h>
#include <limits.h>
#include <link.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include <crtdbg.h>

#include "bytes.h"

typedef void *allocator(void);

static allocator *allocate;
static sem_t holding, forked;

static void *load(const char *path)
{
    void *module = dlopen(path, RTLD_NOW);
    allocate = module ? (allocator *)dlsym(module, "allocate") : NULL;
    if (!module)
        abort();
    return module;
}

static int hold_loader(struct dl_phdr_info *module, size_t size, void *context)
{
    (void)module, (void)size, (void)context;
    sem_post(&holding);
    sem_wait(&forked);
    free(allocate());
    return 1;
}

static void *list_modules(void *unused)
{
    dl_iterate_phdr(hold_loader, NULL);
    return unused;
}

/* The child meets the plugin for the first time, while the loader's lock is held for good. */
static bool fork_beside_loader(void)
{
    pthread_t thread;
    int status = 1;
    load("./small.so");
    sem_init(&holding, 0, 0);
    sem_init(&forked, 0, 0);
    pthread_create(&thread, NULL, list_modules, NULL);
    sem_wait(&holding);
    if (fork() == 0)
        _exit(_CrtReportBlockType(allocate()) != _NORMAL_BLOCK);
    wait(&status);
    sem_post(&forked);
    return pthread_join(thread, NULL) == 0 && status == 0;
}

/* Leaks one block from the second build, which takes the path and the address of the first. */
static bool replace_plugin(void)
{
    void *block = NULL;
    for (int build = 0; build < 2; build++) {
        unlink("plugin.so");
        if (link(build ? "large.so" : "small.so", "plugin.so") != 0)
            return false;
        void *module = load("./plugin.so");
        for (int i = 0; i < 4; i++) {
            free(block);
            block = allocate(); /* reloaded */
        }
        dlclose(module);
    }
    return _CrtDumpMemoryLeaks();
}

static void *allocate_once(void *unused)
{
    (void)unused;
    return allocate();
}

static bool smallest_stack(void)
{
    pthread_attr_t attributes;
    pthread_t thread;
    void *block = NULL;
    load("./small.so");
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, SMALLEST_STACK);
    return pthread_create(&thread, &attributes, allocate_once, NULL) == 0 &&
           pthread_join(thread, &block) == 0 && _CrtReportBlockType(block) == _NORMAL_BLOCK;
}

/* Every leaf has a stack of its own. */
__attribute__((noinline)) static size_t count_owned(unsigned levels)
{
    if (levels == 0) {
        void *block = opaque(malloc(1));
        const bool owned = _CrtReportBlockType(block) == _NORMAL_BLOCK;
        free(block);
        return owned;
    }
    volatile size_t count = count_owned(levels - 1);
    count += count_owned(levels - 1);
    __asm__ volatile("" ::: "memory");
    return count;
}

static size_t resident_bytes(void)
{
    size_t pages = 0;
    FILE *file = fopen("/proc/self/statm", "r");
    if (!file || fscanf(file, "%*u %zu", &pages) != 1)
        abort();
    fclose(file);
    return pages * (size_t)sysconf(_SC_PAGESIZE);
}

/* Whole, these stacks would take more than 100 MB. */
static bool recursion(void)
{
    enum { LEVELS = 18 };
    const size_t before = resident_bytes();
    return count_owned(LEVELS) == 1 << LEVELS && resident_bytes() < before + (32 << 20);
}

static bool cxx_plugin(void)
{
    return ((int (*)(void))dlsym(load("./runtime.so"), "use_runtime"))() == 0;
}

static bool foreign_cxx_plugin(void)
{
    return load("./foreign.so") && !_CrtDumpMemoryLeaks();
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        bool (*run)(void);
    } situations[] = {
        {"fork", fork_beside_loader}, {"replace", replace_plugin},
        {"small", smallest_stack},    {"recursion", recursion},
        {"cxx_plugin", cxx_plugin},   {"foreign_cxx_plugin", foreign_cxx_plugin},
    };
    for (size_t i = 0; argc > 1 && i < sizeof situations / sizeof *situations; i++)
        if (strcmp(argv[1], situations[i].name) == 0)
            return !situations[i].run();
    return 2;
}
