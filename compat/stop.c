/* Lists the threads, summons each to the park, and lists them again until there is no new one. */
#include <config.h>

#include "stop.h"

#include "tasks.h"

#include <signal.h>
#include <string.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

enum {
    MOST_ROUNDS = 100, /* threads that cannot be stopped may start others without end */
    PATIENCE = 5000,   /* milliseconds in which no thread answered */
    BLOCKED_LIMIT = 50 /* milliseconds, asleep or at work, without taking the signal */
};

static int64_t milliseconds(clockid_t clock)
{
    struct timespec time = {0};
    clock_gettime(clock, &time);
    return (int64_t)time.tv_sec * 1000 + time.tv_nsec / (1000L * 1000);
}

/* The clock that pthread_getcpuclockid would give. */
static int64_t time_used(int thread)
{
    return milliseconds((clockid_t)(~(unsigned)thread << 3 | 6));
}

/* Threads are listed in the same order each time, and tend to arrive in it. */
static struct compat_thread *find(struct compat_threads *threads, int id)
{
    for (size_t tried = 0; tried < threads->count; tried++) {
        threads->recent = (threads->recent + 1) % threads->count;
        if (threads->list[threads->recent].id == id)
            return &threads->list[threads->recent];
    }
    return NULL;
}

/* NULL when there is no memory. */
static struct compat_thread *find_or_add(struct compat_threads *threads, int id)
{
    struct compat_thread *known = find(threads, id);
    if (known)
        return known;
    if (threads->count == threads->capacity) {
        const size_t size = sizeof *threads->list, capacity = 2 * threads->capacity + 16;
        void *list = compat_pages_grow(threads->list, threads->capacity * size, capacity * size);
        threads->out_of_memory |= !list;
        if (!list)
            return NULL;
        threads->list = list;
        threads->capacity = capacity;
    }
    threads->list[threads->count] = (struct compat_thread){.id = id, .first_cpu = -1};
    return &threads->list[threads->count++];
}

static void add(int id, void *context)
{
    find_or_add(context, id);
}

/* A thread with no stack here is the kernel's or an emulator's, and runs none of the program. */
static bool is_foreign(const struct compat_call *call)
{
    return call->seen && !compat_readable((const void *)call->stack, 1);
}

static void leave_alone(struct compat_thread *thread)
{
    const struct compat_call *call = &thread->call;
    thread->state = call->seen ? COMPAT_THREAD_ASLEEP : COMPAT_THREAD_LOOSE;
    thread->roots.registers.stack = call->stack;
    memcpy(thread->roots.registers.values, call->arguments, sizeof call->arguments);
}

static bool has_our_signal(uint64_t set)
{
    return set >> (COMPAT_PARKING_SIGNAL - 1) & 1;
}

/* sigwait would hand the signal to the program. */
static bool awaits_our_signal(const struct compat_call *call)
{
    const sigset_t *set = (const sigset_t *)call->arguments[0];
    return call->seen && call->number == SYS_rt_sigtimedwait &&
           compat_readable(set, sizeof(uint64_t)) && sigismember(set, COMPAT_PARKING_SIGNAL) == 1;
}

/* The C library blocks the signal for a moment, while a thread starts or ends for one. A thread
   that only waits for a processor, a disk or a debugger is given longer. */
static bool ignores_signal(struct compat_thread *thread, bool asleep)
{
    const int64_t used = time_used(thread->id);
    if (thread->first_cpu < 0)
        thread->first_cpu = used;
    thread->naps += asleep;
    return thread->naps > BLOCKED_LIMIT || used - thread->first_cpu > BLOCKED_LIMIT;
}

/* The last foreign thread is remembered, so that later scans do not wait for it. */
static int known_foreign;

static void give_up(struct compat_thread *thread)
{
    thread->call = compat_task_call(thread->id);
    if (is_foreign(&thread->call)) {
        known_foreign = thread->id;
        thread->state = COMPAT_THREAD_ENDED;
    } else {
        leave_alone(thread);
    }
}

static void approach(struct compat_thread *thread, uint64_t blocked, enum compat_sleepers sleepers)
{
    thread->call = compat_task_call(thread->id);
    if (thread->id == known_foreign && is_foreign(&thread->call))
        thread->state = COMPAT_THREAD_ENDED;
    else if (thread->call.seen && sleepers == COMPAT_LEAVE_SLEEPERS)
        leave_alone(thread);
    else if (!has_our_signal(blocked) && !awaits_our_signal(&thread->call) &&
             compat_parking_summon(thread->id))
        thread->state = COMPAT_THREAD_SUMMONED;
}

static void attend(struct compat_thread *thread, enum compat_sleepers sleepers)
{
    const struct compat_task task = compat_task_state(thread->id);
    if (task.ended)
        thread->state = COMPAT_THREAD_ENDED;
    else if (ignores_signal(thread, task.asleep))
        give_up(thread);
    else if (thread->state == COMPAT_THREAD_FOUND)
        approach(thread, task.blocked, sleepers);
}

/* A signal of an earlier stop can bring a thread that is not listed yet. */
static bool receive(struct compat_threads *threads)
{
    struct compat_parked *next = compat_parking_arrivals();
    const bool any = next;
    while (next) {
        struct compat_parked *parked = next;
        next = parked->next;
        struct compat_thread *thread = find_or_add(threads, parked->id);
        if (!thread) {
            compat_parking_release(parked);
            continue;
        }
        thread->state = COMPAT_THREAD_STOPPED;
        thread->parked = parked;
        thread->roots = parked->roots;
        parked->call = thread->call;
    }
    return any;
}

static bool is_awaited(const struct compat_thread *thread)
{
    return thread->state == COMPAT_THREAD_FOUND || thread->state == COMPAT_THREAD_SUMMONED;
}

/* While threads keep arriving, /proc is not asked about the rest. */
static void await(struct compat_threads *threads, size_t first, enum compat_sleepers sleepers)
{
    int64_t deadline = milliseconds(CLOCK_MONOTONIC) + PATIENCE;
    for (bool progress = false;; progress = receive(threads)) {
        const int64_t now = milliseconds(CLOCK_MONOTONIC);
        deadline = progress ? now + PATIENCE : deadline;
        size_t awaited = 0;
        for (struct compat_thread *thread = threads->list + first;
             thread < threads->list + threads->count; thread++) {
            if (is_awaited(thread) && !progress)
                attend(thread, sleepers);
            if (is_awaited(thread) && now > deadline)
                give_up(thread);
            awaited += is_awaited(thread);
        }
        if (awaited == 0)
            return;
    }
}

bool compat_threads_stop(struct compat_threads *threads, enum compat_sleepers sleepers)
{
    *threads = (struct compat_threads){0};
    for (int round = 0; round < MOST_ROUNDS; round++) {
        const size_t known = threads->count;
        if (!compat_tasks_each(add, threads) || threads->out_of_memory)
            return false;
        if (threads->count == known)
            break;
        if (round == 0 && !compat_parking_open())
            return false;
        await(threads, known, sleepers);
    }
    const struct compat_thread *leader = find(threads, getpid());
    threads->main_ended = leader && leader->state == COMPAT_THREAD_ENDED;
    return true;
}

void compat_threads_resume(struct compat_threads *threads)
{
    compat_parking_close();
    for (size_t i = 0; i < threads->count; i++)
        if (threads->list[i].parked)
            compat_parking_release(threads->list[i].parked);
    compat_pages_release(threads->list, threads->capacity * sizeof *threads->list);
}
