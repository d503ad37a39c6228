/* The start of the debug heap's life. */
#include <config.h>

#include "debug/heap/startup.h"

#include "debug/heap/lone.h"
#include "debug/heap/settings.h"
#include "debug/heap/worker.h"
#include "debug/locks/lock.h"
#include "debug/pools/scratch.h"
#include "debug/report/report.h"
#include "debug/stacks/module.h"
#include "runtime/format/notice.h"
#include "runtime/options/options.h"

_Atomic enum heap_state heap_state;
struct compat_allocator hidden_allocator, backing_allocator;

/* Calls malloc as the program would, and sees whether the call arrives here. It does not count if
   it came through another module's wrapper, which would hide every caller. */
static bool malloc_arrives_here(void)
{
    scratch_last_caller = NULL;
    void *volatile probe = backing_allocator.malloc(1);
    const bool arrived =
        scratch_owns(probe) && module_at((uintptr_t)scratch_last_caller)->role == ROLE_OURS;
    backing_allocator.free(probe);
    return arrived;
}

static void apply_options(void)
{
    site_stack_depth = options_get()->stack_depth;
    settings_strict = options_get()->strict;
    if (options_get()->break_alloc > 0)
        _crtBreakAlloc = options_get()->break_alloc;
}

bool heap_start(void)
{
    enum heap_state expected = HEAP_UNSTARTED;
    if (heap_state != expected ||
        !atomic_compare_exchange_strong(&heap_state, &expected, HEAP_STARTING))
        return heap_state == HEAP_OWNS_MALLOC;

    const int saved_errno = errno;
    scratch_begin();
    compat_hidden_allocator(&hidden_allocator);
    compat_process_allocator(&backing_allocator);
    lock_watch_fork();
    module_refresh();
    apply_options();
    const bool owns = malloc_arrives_here();
    lone_borrowing = !owns && compat_checker_present();
    workers_start();
    scratch_end(SCRATCH_KEEP);

    if (owns)
        backing_allocator = hidden_allocator;
    else
        notice("malloc and new are not tracked, only _aligned_ blocks are. To track them, link "
               "the executable with msvccompat-debug or preload it, and use no sanitizer, "
               "Valgrind or other allocator");
    heap_state = owns ? HEAP_OWNS_MALLOC : HEAP_BESIDE_MALLOC;
    errno = saved_errno;
    return owns;
}

/* The options again, in case the heap started before there was an environment to read. */
__attribute__((constructor)) static void start(void)
{
    heap_start();
    apply_options();
}
