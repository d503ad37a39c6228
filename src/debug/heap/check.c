/* When the heap is checked, and what is said of a damaged block. */
#include <config.h>

#include "debug/heap/check.h"

#include "debug/heap/diagnose.h"
#include "debug/heap/guard.h"
#include "debug/heap/walk.h"
#include "debug/locks/reentry.h"
#include "debug/report/report.h"

bool check_heap(const struct origin *origin)
{
    if (!(settings_flags() & _CRTDBG_ALLOC_MEM_DF))
        return true;
    bool sound = true;
    WALK(walk);
    struct sighting sighting;
    for (walk_start_damaged(&walk, false); walk_next(&walk, &sighting); sound = false) {
        diagnose_damage(&sighting.record, sighting.damage, _CRT_WARN, origin);
        diagnose_location(&sighting.record);
    }
    return sound;
}

void check_at_exit(void)
{
    if (!settings_strict)
        return;
    WALK(walk);
    struct sighting sighting;
    for (walk_start_damaged(&walk, true); walk_next(&walk, &sighting);)
        diagnose_damage(&sighting.record, sighting.damage, _CRT_ERROR, NULL);
}

/* The slot is withdrawn, so that a check at exit does not take the new contents for damage. */
void check_before_reuse(struct slot slot, const struct origin *origin)
{
    struct record record;
    slot_read(slot, 0, &record);
    if (record.status != STATUS_FREED)
        return;
    const enum damage damage = guard_damage(&record);
    record.status = STATUS_WITHDRAWN;
    atomic_exchange(&slot.entry->tag, record_tag(&record));
    diagnose_damage(&record, damage, _CRT_ERROR, origin);
}

static void assert_sound(void *context)
{
    (void)context;
    if (!check_heap(PLAIN_ORIGIN))
        report_print(&(struct report){.type = _CRT_ASSERT, .is_finding = true},
                     "Assertion failed: _CrtCheckMemory()\n");
}

/* A report hook that allocates does not start another check. */
void check_now_and_then(int flags)
{
    static COMPAT_THREAD_LOCAL struct reentry in_check;
    const unsigned interval =
        flags & _CRTDBG_CHECK_ALWAYS_DF ? 1 : (unsigned)flags >> CHECK_INTERVAL_SHIFT;
    if (++settings_requests_since_change % interval == 0)
        reentry_call(&in_check, assert_sound, NULL);
}
