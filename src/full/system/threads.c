/* _beginthread and _endthread, with their ex forms. A handle is the thread's pthread_t. */
#include <config.h>

#include "machine.h"
#include "runtime/handler/handler.h"

#include <process.h>
#include <pthread.h>
#include <setjmp.h>
#include <unistd.h>

/* The one flag that can be honoured: nothing here could resume a suspended thread. */
enum { STACK_SIZE_IS_RESERVATION = 0x10000 };

struct routine {
    void (*plain)(void *argument);
    unsigned (*with_status)(void *argument);
    void *argument;
};

/* On the stack of the starter, which waits until the thread has read it. */
struct launch {
    struct routine routine;
    unsigned *number; /* stored before the routine runs, which may read it; may be NULL */
    bool started;
};

static pthread_mutex_t launch_lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t launched = PTHREAD_COND_INITIALIZER;

/* On Windows _endthread runs no destructor and meets no catch; pthread_exit would do both. */
static COMPAT_THREAD_LOCAL jmp_buf *way_out;
static COMPAT_THREAD_LOCAL unsigned exit_status;

static struct routine report_to(struct launch *launch)
{
    const struct routine routine = launch->routine;
    pthread_mutex_lock(&launch_lock);
    if (launch->number)
        *launch->number = compat_thread_number();
    launch->started = true;
    pthread_cond_broadcast(&launched);
    pthread_mutex_unlock(&launch_lock);
    return routine;
}

__attribute__((noinline)) static void run_routine(struct launch *launch)
{
    const struct routine routine = report_to(launch);
    if (routine.plain)
        routine.plain(routine.argument);
    else
        exit_status = routine.with_status(routine.argument);
}

static void *run_thread(void *launch)
{
    jmp_buf end;
    way_out = &end;
    if (setjmp(end) == 0)
        run_routine(launch);
    way_out = NULL;
    return (void *)(uintptr_t)exit_status;
}

/* Windows takes the size for what to commit at once, so it never makes a stack smaller. */
static int create(pthread_t *thread, size_t stack_size, struct launch *launch)
{
    pthread_attr_t attributes;
    int error = pthread_attr_init(&attributes);
    if (error)
        return error;
    enum { WINDOWS_DEFAULT = 1024 * 1024 };
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    const size_t wanted = stack_size > WINDOWS_DEFAULT ? stack_size : WINDOWS_DEFAULT;
    size_t usual = 0;
    pthread_attr_getstacksize(&attributes, &usual);
    if (wanted > usual)
        error = pthread_attr_setstacksize(&attributes, (wanted + page - 1) / page * page);
    if (!error && launch->routine.plain)
        error = pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
    if (!error)
        error = pthread_create(thread, &attributes, run_thread, launch);
    pthread_attr_destroy(&attributes);
    return error;
}

/* Returns the handle, or 0. */
static uintptr_t begin(const wchar_t *function, struct routine routine, unsigned stack_size,
                       unsigned *number)
{
    if (!REQUIRE(function, routine.plain || routine.with_status, L"the routine must not be NULL"))
        return 0;
    struct launch launch = {routine, number, false};
    pthread_t thread;
    const int error = create(&thread, stack_size, &launch);
    if (error) {
        errno = error == ENOMEM ? EACCES : error;
        return 0;
    }
    int cancellation;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
    pthread_mutex_lock(&launch_lock);
    while (!launch.started)
        pthread_cond_wait(&launched, &launch_lock);
    pthread_mutex_unlock(&launch_lock);
    pthread_setcancelstate(cancellation, NULL);
    return (uintptr_t)thread;
}

uintptr_t _beginthread(void (*start)(void *), unsigned stack_size, void *argument)
{
    const uintptr_t handle =
        begin(L"_beginthread", (struct routine){start, NULL, argument}, stack_size, NULL);
    return handle ? handle : UINTPTR_MAX;
}

uintptr_t _beginthreadex(void *security, unsigned stack_size, unsigned (*start)(void *),
                         void *argument, unsigned flags, unsigned *number)
{
    (void)security;
    if (flags & ~(unsigned)STACK_SIZE_IS_RESERVATION) {
        errno = EINVAL;
        return 0;
    }
    return begin(L"_beginthreadex", (struct routine){NULL, start, argument}, stack_size, number);
}

void _endthreadex(unsigned status)
{
    exit_status = status;
    if (way_out)
        longjmp(*way_out, 1);
    pthread_exit((void *)(uintptr_t)status);
}

void _endthread(void)
{
    _endthreadex(0);
}

int _getpid(void)
{
    return getpid();
}
