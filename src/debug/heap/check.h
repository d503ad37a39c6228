/* Checks of blocks that the program is not freeing. The caller holds no lock. */
#ifndef DEBUG_HEAP_CHECK_H
#define DEBUG_HEAP_CHECK_H

#include "debug/heap/entry.h"
#include "debug/heap/settings.h"

/* _CrtCheckMemory. */
bool check_heap(const struct origin *origin);

/* Under the strict option: reports, as errors, every damaged guard and write to freed memory. */
void check_at_exit(void);

/* Under the strict option: reports a write to the slot's last block since it was freed. */
void check_before_reuse(struct slot slot, const struct origin *origin);

void check_now_and_then(int flags);

/* Called at every request, for the flags that ask for a check always or every so often. */
static inline void check_if_due(void)
{
    const int flags = settings_flags();
    if ((unsigned)flags & (_CRTDBG_CHECK_ALWAYS_DF | ~0U << CHECK_INTERVAL_SHIFT))
        check_now_and_then(flags);
}

#endif
