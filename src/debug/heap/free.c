/* Frees blocks. */
#include <config.h>

#include "debug/heap/debug_heap.h"

#include "debug/heap/check.h"
#include "debug/heap/diagnose.h"
#include "debug/heap/guard.h"
#include "debug/heap/lone.h"
#include "debug/heap/lookup.h"
#include "debug/heap/routine.h"
#include "debug/heap/worker.h"
#include "debug/stacks/capture.h"
#include "runtime/aligned/block.h"

/* Filling a larger block would mostly touch pages that are about to go back to the system. */
enum { MAX_FILLED = 128 * 1024 };

enum { LINE = 64 }; /* of most processors' caches */

enum accounting { LOWER_USAGE, KEEP_USAGE };

/* Of two threads that free a block at once, one loses here. */
COMPAT_HOT bool claim(struct found *block)
{
    uint64_t tag = block->tag;
    block->record.status = STATUS_WITHDRAWN;
    const bool claimed =
        REPLACE_IF_UNCHANGED(&block->slot.entry->tag, &tag, tag_with_status(tag, STATUS_WITHDRAWN));
    COMPAT_KEEP_VISIBLE(block->record.user);
    return claimed;
}

/* Counts the block as gone, and gives its slot to the thread if it has a class. */
COMPAT_HOT void account(const struct found *block, const struct record *kept, unsigned size_class,
                        enum accounting accounting)
{
    struct worker *worker = worker_enter();
    balance_change(&worker->balance, kept, &block->record, 0);
    if (accounting == LOWER_USAGE)
        usage_change(&worker->allowance, 0, record_counted_size(&block->record));
    if (size_class != NO_CLASS)
        stock_give(&worker->stock, size_class, block->slot, block->span->slot_size);
    worker_leave(worker);
}

/* The rare cases take copies, so that the common one can keep the block in registers. */

static enum damage damage_of(struct record record)
{
    return guard_damage(&record);
}

/* The slot stays withdrawn, so that the damage is never taken for a later block's. */
static void abandon(struct found block, enum damage damage, const struct origin *origin,
                    enum accounting accounting)
{
    account(&block, NULL, NO_CLASS, accounting);
    block.record.freed_site = NO_SITE;
    diagnose_damage(&block.record, damage, _CRT_ERROR, origin);
}

static void keep_as_free_block(struct found block, enum accounting accounting)
{
    struct record kept = block.record;
    kept.type = _FREE_BLOCK;
    kept.status = STATUS_LIVE;
    memset(kept.user, FILL_FREED, kept.size);
    account(&block, &kept, NO_CLASS, accounting);
    slot_write(block.slot, &kept);
    if (block.span->borrowed)
        compat_keep_for_good(block.span->memory);
}

static void discard_lone(struct found block, enum accounting accounting)
{
    account(&block, NULL, NO_CLASS, accounting);
    lone_end(block.span);
}

/* Takes a live block out of use. False if another thread did so first. */
COMPAT_HOT bool retire(struct found *block, const struct origin *origin, uint32_t site,
                       enum accounting accounting)
{
    struct record *record = &block->record;
    struct entry *entry = block->slot.entry;
    if (!claim(block))
        return false;
    record->freed_site = site;
    entry_write_sites(entry, record);

    const enum damage damage =
        guards_untouched(record->user, record->size) ? DAMAGE_NONE : damage_of(*record);
    if (damage != DAMAGE_NONE) {
        abandon(*block, damage, origin, accounting);
    } else if ((settings_flags() & _CRTDBG_DELAY_FREE_MEM_DF) && record->type != _IGNORE_BLOCK) {
        keep_as_free_block(*block, accounting);
    } else if (block->span->size_class == NO_CLASS) {
        discard_lone(*block, accounting);
    } else {
        if (record->size <= MAX_FILLED || settings_strict)
            memset(record->user, FILL_FREED, record->size);
        atomic_store_explicit(&entry->tag, tag_with_status(block->tag, STATUS_FREED),
                              memory_order_release);
        account(block, NULL, block->span->size_class, accounting);
    }
    return true;
}

void heap_retire_moved(void *user, const struct request *request, uint32_t site)
{
    struct found block;
    if (lookup(user, &block) && record_is_live(&block.record, request->family))
        retire(&block, request->origin, site, KEEP_USAGE);
}

bool heap_is_release_block(const void *user, enum family family, struct header *header)
{
    const int saved_errno = errno;
    const void *start = (const void *)((uintptr_t)user - HEADER_SIZE);
    const bool is_one =
        family == FAMILY_ALIGNED && compat_readable(start, HEADER_SIZE) && block_read(user, header);
    errno = saved_errno;
    return is_one;
}

/* Which blocks are the runtime's is our guess, so those may be freed as anything. */
static bool type_agrees(const struct record *record, int claimed)
{
    const int type = _BLOCK_TYPE(record->type);
    return claimed == _UNKNOWN_BLOCK || _BLOCK_TYPE(claimed) == type || type == _CRT_BLOCK ||
           type == _IGNORE_BLOCK || record->family == FAMILY_ALIGNED;
}

/* Checks what the caller says of the block, and asks the hook. A pointer that is no block is
   reported later. */
static bool may_release(void *user, enum family family, const struct origin *origin)
{
    static const char *const routines[] = {
        [FAMILY_MALLOC] = "free", [FAMILY_NEW] = "delete", [FAMILY_NEW_ARRAY] = "delete[]"};
    struct record record;
    if (!lookup_live(user, &record) || !record_is_live(&record, family))
        return true;
    if (!type_agrees(&record, origin->type))
        diagnose_type(&record, origin);
    if (settings_strict && routine_is_wrong(&record, family))
        diagnose_routine(&record, routines[family], origin);
    return !active_allocation_hook ||
           settings_hook_allows(
               (struct hook_call){.operation = _HOOK_FREE, .user = user, .type = record.type});
}

static void release_stranger(void *user, enum family family, const struct origin *origin)
{
    struct header header;
    if (heap_is_release_block(user, family, &header))
        block_release(user, header);
    else
        diagnose_pointer(user, USE_FREE, origin);
}

void heap_release(void *user, enum family family, const struct origin *origin)
{
    /* The block loads meanwhile. This is no dereference, so a wild pointer is safe. */
    const uintptr_t front = (uintptr_t)user - FRONT_GUARD;
    __builtin_prefetch((const void *)front, true);
    __builtin_prefetch((const void *)(front + LINE), true);
    __builtin_prefetch((const void *)(front + 2 * (uintptr_t)LINE), true);
    check_if_due();
    const bool claims_type = family != FAMILY_ALIGNED && origin->type != _UNKNOWN_BLOCK;
    if ((claims_type || settings_strict || active_allocation_hook) &&
        !may_release(user, family, origin))
        return;

    int type;
    const struct site *site = site_capture(origin, family, &type);
    struct found block;
    if (!lookup(user, &block) || !record_is_live(&block.record, family) ||
        !retire(&block, origin, site->number, LOWER_USAGE))
        release_stranger(user, family, origin);
}

void heap_check_size(void *user, size_t size, enum family family, const struct origin *origin)
{
    struct record record;
    if (lookup_live(user, &record) && record_is_in_use(&record) && record.family == family &&
        record.size != size)
        diagnose_size(&record, size, origin);
}
