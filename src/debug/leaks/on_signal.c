/* The report_signal option. The handler only wakes a thread of ours, which reports. */
#include <config.h>

#include "debug/heap/startup.h"
#include "debug/leaks/lost.h"
#include "debug/report/report.h"
#include "runtime/format/notice.h"
#include "runtime/options/options.h"
#include "tasks.h"

#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <time.h>

static sem_t wake_up;
static atomic_bool requested, main_ended;
static atomic_bool parent_had_threads; /* besides ours and the one that forked */
static pthread_key_t main_key;

static void handle(int number, siginfo_t *details, void *context)
{
    (void)number, (void)details;
    const int saved_errno = errno;
    requested = true;
    sem_post(&wake_up);
    compat_repeat_call(context, &(struct compat_call){0});
    errno = saved_errno;
}

/* After pthread_exit in the main thread, the process ends with its last thread. That must not
   wait for ours. */
static void note_end_of_main(void *unused)
{
    (void)unused;
    main_ended = true;
    sem_post(&wake_up);
}

/* This thread takes the signal when all of the program's block it. */
static void *serve(void *unused)
{
    static const struct timespec interval = {.tv_nsec = 100L * 1000 * 1000};
    sigset_t ours;
    sigemptyset(&ours);
    sigaddset(&ours, options_get()->report_signal);
    pthread_sigmask(SIG_UNBLOCK, &ours, NULL);
    while (!main_ended || compat_tasks_alive() > 0) {
        if (main_ended)
            nanosleep(&interval, NULL);
        else
            sem_wait(&wake_up);
        if (atomic_exchange(&requested, false) &&
            lost_report(SCAN_ALL, (compat_function)lost_report) == 0)
            destinations_debugger("msvccompat: no lost blocks\n");
    }
    return unused;
}

/* In a child of fork, the thread that forked is the main one. */
static void start_thread(void)
{
    requested = main_ended = false;
    pthread_setspecific(main_key, &main_key);
    sigset_t all, mask;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &mask);
    pthread_t thread;
    if (pthread_create(&thread, NULL, serve, NULL) == 0)
        pthread_detach(thread);
    else
        notice("report_signal has no effect: its thread could not be started");
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
}

static void count_threads(void)
{
    parent_had_threads = compat_tasks_alive() > 1;
}

static void restart_thread(void)
{
    if (parent_had_threads)
        scan_disown_inherited();
    sem_init(&wake_up, 0, 0);
    start_thread();
}

/* The heap starts first, so that its locks are free again before our fork handler runs. */
__attribute__((constructor)) static void listen_for_signal(void)
{
    heap_start();
    const int number = options_get()->report_signal;
    if (number == 0)
        return;
    struct sigaction action = {.sa_sigaction = handle,
                               .sa_flags = SA_SIGINFO | SA_RESTART | SA_ONSTACK};
    sigfillset(&action.sa_mask);
    if (sem_init(&wake_up, 0, 0) != 0 || pthread_key_create(&main_key, note_end_of_main) != 0 ||
        sigaction(number, &action, NULL) != 0) {
        notice("report_signal has no effect: signal %d cannot be handled", number);
        return;
    }
    start_thread();
    pthread_atfork(count_threads, NULL, restart_thread);
}
