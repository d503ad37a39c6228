/* The handler that holds a thread, and how it is put beneath the C library's notice. */
#include <config.h>

#include "parking.h"

#include "tasks.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

typedef void (*signal_handler)(int number, siginfo_t *details, void *context);

/* The kernel's struct sigaction. What follows the flags differs between processors. */
struct kernel_action {
    signal_handler handler;
    unsigned long flags;
    unsigned long rest[4];
};

enum { KERNEL_SET_SIZE = 8, WAIT = 128, WAKE = 129 }; /* the futex operations, private */

enum { SPARE_SIGNAL = SIGSTKFLT };

static struct compat_parked closed;
static struct compat_parked *_Atomic arrivals = &closed;
static atomic_int arrival_count;
static _Atomic signal_handler displaced;

void compat_thread_identify(struct compat_thread_roots *roots)
{
    stack_t stack = {0};
    sigaltstack(NULL, &stack);
    roots->self = (uintptr_t)pthread_self();
    roots->alternate.start = (uintptr_t)stack.ss_sp;
    roots->alternate.end = roots->alternate.start + stack.ss_size;
}

static bool arrive(struct compat_parked *parked)
{
    parked->next = arrivals;
    while (parked->next != &closed)
        if (atomic_compare_exchange_weak(&arrivals, &parked->next, parked)) {
            arrival_count++;
            syscall(SYS_futex, &arrival_count, WAKE, 1);
            return true;
        }
    return false;
}

static void park(void *context)
{
    const int saved_errno = errno;
    struct compat_parked parked = {.id = compat_task_id()};
    compat_registers_interrupted(&parked.roots.registers, context);
    compat_thread_identify(&parked.roots);
    if (arrive(&parked))
        while (!parked.released)
            syscall(SYS_futex, &parked.released, WAIT, 0, NULL);
    compat_repeat_call(context, &parked.call);
    errno = saved_errno;
}

static void handle(int number, siginfo_t *details, void *context)
{
    const signal_handler other = displaced;
    if (details->si_code == SI_QUEUE && details->si_value.sival_ptr == &closed)
        park(context);
    else if ((uintptr_t)other > (uintptr_t)SIG_IGN)
        other(number, details, context);
}

static bool kernel_sigaction(int number, const struct kernel_action *next,
                             struct kernel_action *previous)
{
    return syscall(SYS_rt_sigaction, number, next, previous, KERNEL_SET_SIZE) == 0;
}

/* sigaction refuses the signal, and only it knows how a handler returns on this processor. So it
   is given another, which nothing uses, and its work is copied. */
static bool make_action(struct kernel_action *made)
{
    struct sigaction action = {.sa_sigaction = handle,
                               .sa_flags = SA_SIGINFO | SA_RESTART | SA_ONSTACK};
    struct kernel_action saved;
    memset(&action.sa_mask, 0xFF, sizeof action.sa_mask);
    return kernel_sigaction(SPARE_SIGNAL, NULL, &saved) &&
           sigaction(SPARE_SIGNAL, &action, NULL) == 0 &&
           kernel_sigaction(SPARE_SIGNAL, &saved, made) && made->handler == handle;
}

/* The handler stays, because a signal can arrive long after it was sent. The C library may put its
   own back at any time, and that one ignores ours. */
bool compat_parking_open(void)
{
    struct kernel_action action;
    if (!kernel_sigaction(COMPAT_PARKING_SIGNAL, NULL, &action))
        return false;
    if (action.handler != handle) {
        displaced = action.handler;
        if (!make_action(&action) || !kernel_sigaction(COMPAT_PARKING_SIGNAL, &action, NULL))
            return false;
    }
    arrivals = NULL;
    return true;
}

bool compat_parking_summon(int thread)
{
    siginfo_t details = {.si_signo = COMPAT_PARKING_SIGNAL, .si_code = SI_QUEUE};
    details.si_value.sival_ptr = &closed;
    return syscall(SYS_rt_tgsigqueueinfo, getpid(), thread, COMPAT_PARKING_SIGNAL, &details) == 0;
}

struct compat_parked *compat_parking_arrivals(void)
{
    const long millisecond[2] = {0, 1000L * 1000}; /* the kernel's timespec for this call */
    const int count = arrival_count;
    if (!arrivals)
        syscall(SYS_futex, &arrival_count, WAIT, count, millisecond);
    return atomic_exchange(&arrivals, NULL);
}

void compat_parking_release(struct compat_parked *parked)
{
    parked->released = true;
    syscall(SYS_futex, &parked->released, WAKE, 1);
}

void compat_parking_close(void)
{
    struct compat_parked *next = atomic_exchange(&arrivals, &closed);
    while (next && next != &closed) {
        struct compat_parked *late = next;
        next = late->next;
        compat_parking_release(late);
    }
}
