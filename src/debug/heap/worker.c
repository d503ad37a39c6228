/* The life of a worker, and the sum of their balances. */
#include <config.h>

#include "debug/heap/worker.h"

#include "debug/heap/ledger.h"

#include <sched.h>

/* The C library frees a few blocks after a thread's destructors have run. A worker that was begun
   for those would never end. */
enum { REQUESTS_BEFORE_OWN = 64 };

COMPAT_THREAD_LOCAL struct worker *thread_worker;
atomic_bool workers_paused;

static COMPAT_THREAD_LOCAL unsigned borrowings;

/* The head of the list. It also has the balances of the threads that have ended. */
static struct worker common = {.is_common = true};
static struct worker *unused;

static pthread_key_t exit_key;
static atomic_bool has_exit_key;

static void add_to_common(const struct balance *balance)
{
    for (int type = 0; type < _MAX_BLOCKS; type++) {
        balance_add(&common.balance.counts[type], balance->counts[type]);
        balance_add(&common.balance.sizes[type], balance->sizes[type]);
    }
    balance_add(&common.balance.total, balance->total);
}

static void delist(const struct worker *worker)
{
    add_to_common(&worker->balance);
    *worker->link = worker->next;
    if (worker->next)
        worker->next->link = worker->link;
}

static void end(void *context)
{
    (void)context;
    struct worker *worker = thread_worker;
    if (!worker)
        return;
    thread_worker = NULL;
    stock_empty(&worker->stock);
    usage_settle(&worker->allowance);
    lock_take(LOCK_WORKERS);
    delist(worker);
    ledger_clear(worker, sizeof *worker);
    worker->next = unused;
    unused = worker;
    lock_drop(LOCK_WORKERS);
}

static struct worker *obtain(void)
{
    struct worker *worker = unused;
    if (worker) {
        unused = worker->next;
        return worker;
    }
    lock_take(LOCK_SPANS);
    worker = ledger_allocate(sizeof *worker);
    lock_drop(LOCK_SPANS);
    return worker;
}

/* Setting the key may allocate, and that request borrows. */
static void begin(void)
{
    if (pthread_setspecific(exit_key, &common) != 0)
        return;
    lock_take(LOCK_WORKERS);
    struct worker *worker = obtain();
    if (worker) {
        stock_open(&worker->stock);
        worker->next = common.next;
        worker->link = &common.next;
        if (worker->next)
            worker->next->link = &worker->next;
        common.next = worker;
    }
    lock_drop(LOCK_WORKERS);
    thread_worker = worker;
}

struct worker *worker_borrow(void)
{
    if (has_exit_key && borrowings < REQUESTS_BEFORE_OWN && ++borrowings == REQUESTS_BEFORE_OWN) {
        const int saved_errno = errno;
        begin();
        errno = saved_errno;
    }
    lock_take(LOCK_WORKERS);
    return &common;
}

/* The other threads were anywhere in a request, so their slots are given up. */
static void in_child(void)
{
    for (const struct worker *worker = common.next; worker; worker = worker->next)
        if (worker != thread_worker)
            delist(worker);
}

void workers_start(void)
{
    stock_open(&common.stock);
    pthread_atfork(NULL, NULL, in_child);
    has_exit_key = pthread_key_create(&exit_key, end) == 0;
}

/* A change in progress on this thread is one that a signal interrupted, and cannot be awaited. */
static size_t settled_versions(void)
{
    size_t sum = 0;
    for (const struct worker *worker = common.next; worker; worker = worker->next) {
        size_t version = worker->balance.version;
        for (; version % 2 != 0 && worker != thread_worker; version = worker->balance.version)
            sched_yield();
        sum += version;
    }
    return sum;
}

static void add_up(_CrtMemState *state)
{
    *state = (_CrtMemState){0};
    for (const struct worker *worker = &common; worker; worker = worker->next) {
        for (int type = 0; type < _MAX_BLOCKS; type++) {
            state->lCounts[type] += worker->balance.counts[type];
            state->lSizes[type] += worker->balance.sizes[type];
        }
        state->lTotalCount += worker->balance.total;
    }
}

/* Once paused, a thread can only finish the request that it is in, so the loop ends. */
void workers_count(_CrtMemState *state)
{
    lock_take(LOCK_WORKERS);
    workers_paused = true;
    size_t versions;
    do {
        versions = settled_versions();
        add_up(state);
    } while (settled_versions() != versions);
    usage_settle(thread_worker ? &thread_worker->allowance : &common.allowance);
    state->lHighWaterCount = heap_usage.high_water;
    state->msvccompat_position = usage_mark_position();
    atomic_store_explicit(&workers_paused, false, memory_order_release);
    lock_drop(LOCK_WORKERS);
}
