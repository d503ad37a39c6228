/* Ways for a process to end or to live on. The first argument names one. With a second, it loses a
   block as well. */
#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lose.h"

static bool leaking;
static holder global;

static void leak_if_asked(void)
{
    if (leaking)
        lose_block();
}

/* The check that the program asks for would list the singleton. */
static void singleton(void)
{
    _CrtSetDbgFlag(_CRTDBG_ALLOC_MEM_DF | _CRTDBG_LEAK_CHECK_DF);
    give_block(&global);
    leak_if_asked();
}

static void live_locals(void)
{
    holder local;
    give_block(&local);
    void *in_register = opaque(malloc(1));
    leak_if_asked();
    if (opaque_size(1))
        exit(0);
    free(in_register);
    free(local);
}

/* The frames of exit will lie over these copies, and have gaps. */
static void stale_frames(void)
{
    if (leaking) {
        allocate_into(&global);
        fill_dead_frames(global);
        global = NULL;
    }
}

static void *allocate_for_ever(void *unused)
{
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, NULL);
    for (;;)
        free(opaque(malloc(1000)));
    return unused;
}

static void *pause_for_ever(void *block)
{
    holder local = block;
    for (;;)
        pause();
    return local;
}

static void start(void *(*body)(void *), void *argument)
{
    pthread_t thread;
    if (pthread_create(&thread, NULL, body, argument) != 0)
        abort();
}

static void running_threads(void)
{
    start(allocate_for_ever, NULL);
    start(pause_for_ever, malloc(1));
    leak_if_asked();
}

static void *outlive(void *main_thread)
{
    pthread_join(*(pthread_t *)main_thread, NULL);
    leak_if_asked();
    return NULL;
}

static void main_ends_first(void)
{
    static pthread_t main_thread;
    main_thread = pthread_self();
    start(outlive, &main_thread);
    pthread_exit(NULL);
}

static void *load_and_use(void *unused)
{
    void *plugin = dlopen("./plugin.so", RTLD_NOW);
    holder *(*place)(void) = (holder * (*)(void)) dlsym(plugin, "place_in_plugin");
    give_block(place());
    if (msvccompat_report_lost() != 0 || dlopen("./absent.so", RTLD_NOW))
        abort();
    free(*place());
    *place() = NULL;
    return unused;
}

/* The loader keeps thread-local storage and messages, of threads that have ended too. */
static void plugin(void)
{
    pthread_t thread;
    pthread_create(&thread, NULL, load_and_use, NULL);
    pthread_join(thread, NULL);
    load_and_use(NULL);
    leak_if_asked();
}

/* This takes some files of /proc away, unless the user is root. */
static void undumpable(void)
{
    prctl(PR_SET_DUMPABLE, 0);
    running_threads();
}

/* The parent's finding must not become the child's status. */
static void child(void)
{
    leak_if_asked();
    msvccompat_report_lost();
    if (fork() == 0)
        exit(5);
    int status;
    if (wait(&status) < 0 || WEXITSTATUS(status) != 5)
        abort();
}

/* Signals itself, and stays until the log has an answer. */
static void ask_for_report(void)
{
    leak_if_asked();
    kill(getpid(), SIGUSR1);
    for (char line[256] = ""; !strstr(line, "lost"); usleep(1000)) {
        FILE *log = fopen("err", "r");
        line[fread(line, 1, sizeof line - 1, log)] = '\0';
        fclose(log);
    }
}

static void daemon_(void)
{
    if (fork() == 0) {
        setsid();
        ask_for_report();
        pthread_exit(NULL);
    }
    wait(NULL);
}

/* A recursive scan would overflow its stack on these. */
static void long_lists(void)
{
    for (int ring = 0; ring < 2; ring++) {
        holder *first = calloc(2, sizeof *first);
        global = (void *)first;
        for (int i = 1; i < 200000; i++) {
            holder *node = calloc(2, sizeof *node);
            *node = global;
            global = (void *)node;
        }
        *first = ring ? global : NULL;
    }
    global = NULL;
}

/* A disguised pointer does not keep its block, which the program may go on using. */
static void disguised(void)
{
    give_block(&global);
    static volatile uintptr_t inverted;
    inverted = ~(uintptr_t)global;
    drop_block(&global);
    if (msvccompat_report_lost() != 1)
        abort();
    global = (void *)~inverted;
    memset(global, 0, opaque_size(BLOCK_SIZE + 1));
    _CrtCheckMemory();
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*play)(void);
    } scenes[] = {{"singleton", singleton},
                  {"live_locals", live_locals},
                  {"stale_frames", stale_frames},
                  {"running_threads", running_threads},
                  {"main_ends_first", main_ends_first},
                  {"plugin", plugin},
                  {"undumpable", undumpable},
                  {"child", child},
                  {"signal", ask_for_report},
                  {"daemon", daemon_},
                  {"long_lists", long_lists},
                  {"disguised", disguised}};
    leaking = argc > 2;
    for (size_t i = 0; argc > 1 && i < sizeof scenes / sizeof *scenes; i++)
        if (strcmp(argv[1], scenes[i].name) == 0) {
            scenes[i].play();
            return 0;
        }
    return 2;
}
