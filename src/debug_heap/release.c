/* Frees debug blocks. */
#include <config.h>

#include "debug_heap/debug_heap.h"

#include "aligned/block.h"
#include "debug_heap/diagnose.h"
#include "debug_heap/settings.h"
#include "debug_heap/startup.h"
#include "debug_heap/usage.h"

/* A larger block is likely to be unmapped, and filling it would only touch its pages. */
enum { MAX_FILLED_ON_FREE = 128 * 1024 };

/* A damaged block's memory is abandoned: the damage may extend to the allocator's own data, and
   freeing it could crash. */
static void release_memory(struct freed *block)
{
    block->record.type = _FREE_BLOCK;
    const enum damage damage = record_damage(&block->record);
    if (damage == DAMAGE_NONE)
        backing_allocator.free(record_base(&block->record));
    else
        diagnose_damage(block, damage, _CRT_ERROR);
}

/* Beside another checker, memory goes back at once, so that it sees a use after free. */
static bool worth_holding(const struct record *record)
{
    return record->lead + record->size <= QUARANTINE_MAX_SPAN && heap_state == HEAP_OWNS_MALLOC;
}

bool heap_retire(void *user, enum family family, const void *caller, struct record *retired)
{
    const size_t number = shard_number(user);
    struct shard *shard = shard_lock(number);
    struct record *record = shard_find(shard, user);
    if (!record || !record_is_live(record, family)) {
        shard_unlock(number);
        return false;
    }
    *retired = *record;
    const enum damage damage = record_damage(record);
    const bool intact = damage == DAMAGE_NONE;
    const bool delayed =
        intact && (settings_flags() & _CRTDBG_DELAY_FREE_MEM_DF) && record->type != _IGNORE_BLOCK;
    const bool held = intact && worth_holding(record);
    if (delayed || (intact && record->size <= MAX_FILLED_ON_FREE))
        memset(user, FILL_FREED, record->size);
    if (delayed) {
        shard_retype(shard, record, _FREE_BLOCK);
        shard_unlock(number);
        return true;
    }
    struct freed *entry = quarantine_next(number);
    struct freed oldest = *entry;
    *entry = (struct freed){*record, caller, held};
    shard_remove(shard, record);
    shard_unlock(number);

    if (intact && !held)
        backing_allocator.free(record_base(retired));
    if (oldest.holds_memory)
        release_memory(&oldest);
    if (!intact)
        diagnose_damage(&(struct freed){*retired, caller, false}, damage, _CRT_ERROR);
    return true;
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
           type == _IGNORE_BLOCK;
}

static bool hook_allows(void *user, enum family family)
{
    struct record record;
    return !index_find(user, &record) || !record_is_live(&record, family) ||
           settings_hook_allows(
               (struct hook_call){.operation = _HOOK_FREE, .user = user, .type = record.type});
}

void heap_release(void *user, enum family family, const struct origin *origin)
{
    const int saved_errno = errno;
    settings_count_request();
    if (active_allocation_hook && !hook_allows(user, family))
        return;

    struct record record;
    struct header header;
    if (heap_retire(user, family, origin->caller, &record)) {
        usage_change(0, usage_of(&record));
        if (!type_agrees(&record, origin->type))
            diagnose_type(&record, origin->type);
    } else if (heap_is_release_block(user, family, &header)) {
        block_release(user, header);
    } else {
        diagnose_pointer(user, true);
        return;
    }
    errno = saved_errno;
}
