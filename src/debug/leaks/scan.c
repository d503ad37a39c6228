/* One scan, from stopping the threads to letting them go. */
#include <config.h>

#include "debug/leaks/scan.h"

#include "debug/heap/startup.h"
#include "debug/leaks/holders.h"
#include "debug/leaks/roots.h"
#include "debug/locks/lock.h"
#include "descriptor.h"

#include <pthread.h>
#include <signal.h>
#include <string.h>

static const char no_memory[] = "there is not enough memory";
static const char no_proc[] = "/proc/self cannot be read";

/* The last requests before a fork. What the parent had lost by then is for it to report. */
static uint64_t inherited, disowned;

void scan_disown_inherited(void)
{
    disowned = census_position();
}

static void note_inheritance(void)
{
    inherited = census_position();
}

__attribute__((constructor)) static void watch_fork(void)
{
    heap_start();
    pthread_atfork(NULL, NULL, note_inheritance);
}

struct scan {
    struct summary *summary;
    enum scan_scope scope;
    enum compat_sleepers sleepers;
    uint64_t position; /* later blocks come from threads that had not stopped */
    const struct module *loader;
    struct roots roots;
    struct marker *marker;
    size_t unseen_threads;
    bool inconclusive; /* a sleeper's registers may hold what seems lost */
};

/* The loader keeps blocks through pointers that are dead, or outside them. As on Windows, a block
   allocated while tracking was off is no leak. */
static bool is_root(const struct scan *scan, const struct record *record)
{
    return record->request > scan->position || _BLOCK_TYPE(record->type) == _IGNORE_BLOCK ||
           record_site(record)->places[0]->module == scan->loader;
}

static bool is_in_scope(enum scan_scope scope, const struct record *record)
{
    return scope == SCAN_ALL ? record->request > disowned
                             : record->request > inherited && record->freed_site != REPORTED_LOST;
}

static void sift(const struct census_block *block, void *context)
{
    const struct scan *scan = context;
    if (scan->marker->marks[block->number] != MARK_NONE)
        return;
    if (is_root(scan, &block->record))
        marker_reach(scan->marker, block);
    else if (is_in_scope(scan->scope, &block->record))
        scan->marker->marks[block->number] = MARK_LOST;
}

static void note_if_lost(const struct census_block *block, void *context)
{
    const struct marker *marker = context;
    if (marker->marks[block->number] == MARK_LOST)
        census_note_reported(block);
}

static size_t count_threads(const struct scan *scan, enum compat_thread_state state)
{
    size_t count = 0;
    for (size_t i = 0; i < scan->roots.threads.count; i++)
        count += scan->roots.threads.list[i].state == state;
    return count;
}

/* More roots can only keep more blocks, so they matter only when something seems lost. But all of
   a loose thread's stack was taken for live, which may hide a leak. */
static const char *conclude(struct scan *scan)
{
    const size_t asleep = count_threads(scan, COMPAT_THREAD_ASLEEP);
    scan->unseen_threads = count_threads(scan, COMPAT_THREAD_LOOSE);
    if (!memchr(scan->marker->marks, MARK_LOST, scan->marker->capacity))
        return NULL;
    scan->unseen_threads += asleep;
    scan->inconclusive = asleep > 0 && scan->sleepers == COMPAT_LEAVE_SLEEPERS;
    if (scan->inconclusive)
        return NULL;
    if (scan->marker->reader.unread > 0)
        return "some memory that could point to them cannot be read";
    if (scan->scope == SCAN_FRESH)
        census_each(note_if_lost, scan->marker);
    return holders_summarise(scan->marker, scan->summary) ? NULL : no_memory;
}

/* This and the next two return why they failed, or NULL. */
static const char *scan_stopped(struct scan *scan)
{
    if (!roots_reach(&scan->roots, scan->marker))
        return no_proc;
    marker_spread(scan->marker);
    census_each(sift, scan);
    marker_spread(scan->marker);
    return conclude(scan);
}

static const char *stop_and_scan(struct scan *scan)
{
    if (!compat_reader_open(&scan->marker->reader))
        return "no more files can be opened";
    const bool stopped = compat_threads_stop(&scan->roots.threads, scan->sleepers);
    const char *failure = stopped ? scan_stopped(scan) : no_proc;
    compat_threads_resume(&scan->roots.threads);
    compat_reader_close(&scan->marker->reader);
    return failure;
}

static const char *scan_once(struct scan *scan, enum compat_sleepers sleepers)
{
    scan->sleepers = sleepers;
    scan->position = census_position();
    lock_take(LOCK_SYMBOLS); /* a thread that holds it keeps its registers in the library's data */
    scan->marker = marker_create(census_open());
    const char *failure = scan->marker ? stop_and_scan(scan) : no_memory;
    if (scan->marker)
        marker_destroy(scan->marker);
    census_close();
    lock_drop(LOCK_SYMBOLS);
    return failure;
}

/* Sleeping threads are woken only to confirm a leak. No handler of the program's may run in this
   thread meanwhile, since it could move a pointer or call malloc. */
__attribute__((noinline)) static struct scan_result
scan_below(struct summary *summary, enum scan_scope scope, compat_function entry, uintptr_t stack)
{
    const struct compat_module *library = &module_at((uintptr_t)watch_fork)->image;
    const uintptr_t loader = compat_loader_address();
    struct scan scan = {summary, scope, .loader = loader ? module_at(loader) : NULL};
    scan.roots.library_data = (struct compat_range){library->writable, library->end};
    scan.roots.context_return_address = compat_context_return_address();
    compat_thread_identify(&scan.roots.scanner);
    if (!compat_registers_of_caller(&scan.roots.scanner.registers, entry))
        scan.roots.scanner.registers.stack = stack;

    sigset_t all, mask;
    int cancellation;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &mask);
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
    const char *failure = scan_once(&scan, COMPAT_LEAVE_SLEEPERS);
    if (scan.inconclusive)
        failure = scan_once(&scan, COMPAT_STOP_SLEEPERS);
    pthread_setcancelstate(cancellation, NULL);
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
    return (struct scan_result){failure, scan.unseen_threads};
}

/* Where there is no unwinder, the roots start at this frame, which is made to hold the registers.
 */
struct scan_result scan_for_lost(struct summary *summary, enum scan_scope scope,
                                 compat_function entry)
{
    if (!heap_owns_malloc())
        return (struct scan_result){.failure = "malloc is not tracked"};
    __builtin_unwind_init();
    const struct scan_result result = scan_below(summary, scope, entry, compat_stack_pointer());
    __asm__ volatile("" ::: "memory"); /* no tail call */
    return result;
}
