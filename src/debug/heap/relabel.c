/* Changes whose a block is after it has been allocated. */
#include <config.h>

#include "debug/heap/debug_heap.h"

#include "debug/heap/lookup.h"
#include "debug/heap/settings.h"
#include "debug/heap/startup.h"
#include "debug/heap/worker.h"
#include "debug/stacks/capture.h"

/* A hook that counts blocks by type sees one leave and one arrive. It is too late to refuse. */
static void tell_hook(const struct record *old, int type, const struct origin *origin)
{
    settings_ask_hook(
        (struct hook_call){.operation = _HOOK_FREE, .user = old->user, .type = old->type});
    settings_ask_hook((struct hook_call){_HOOK_ALLOC, NULL, old->size, type, (long)old->request,
                                         origin->file, origin->line});
}

static void relabel(void *user, const struct origin *origin, bool only_from_runtime)
{
    if (!user || !heap_owns_malloc())
        return;
    int type;
    const struct site *site = site_capture(origin, FAMILY_MALLOC, &type);
    if (!block_type_is_usable(type) || (only_from_runtime && type == _CRT_BLOCK))
        return;
    if (_BLOCK_TYPE(type) != _CRT_BLOCK && !(settings_flags() & _CRTDBG_ALLOC_MEM_DF))
        type = _IGNORE_BLOCK;

    struct found block;
    if (!lookup(user, &block) || !record_is_live(&block.record, FAMILY_MALLOC) ||
        (only_from_runtime && block.record.type != _CRT_BLOCK))
        return;
    const struct record *old = &block.record;
    struct record record = *old;
    record.type = type;
    record.site = origin->type == _CRT_BLOCK && !origin->file ? old->site : site->number;
    slot_write(block.slot, &record);
    struct worker *worker = worker_enter();
    balance_change(&worker->balance, &record, old, 0);
    usage_change(&worker->allowance, record_counted_size(&record), record_counted_size(old));
    worker_leave(worker);
    if (old->type != type && active_allocation_hook)
        tell_hook(old, type, origin);
}

void heap_hand_over(void *user, const struct origin *origin)
{
    const int saved_errno = errno;
    relabel(user, origin, true);
    errno = saved_errno;
}

void heap_relabel(void *user, const struct origin *origin)
{
    const int saved_errno = errno;
    relabel(user, origin, false);
    errno = saved_errno;
}
