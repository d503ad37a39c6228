/* Frees debug blocks. */
#include <config.h>

#include "debug/heap/debug_heap.h"

#include "debug/heap/diagnose.h"
#include "debug/heap/settings.h"
#include "debug/heap/startup.h"
#include "runtime/aligned/block.h"

/* A larger block is likely to be unmapped, and filling it would only touch its pages. */
enum { MAX_FILLED_ON_FREE = 128 * 1024 };

static void free_memory(void *memory)
{
    const int saved_errno = errno;
    backing_allocator.free(memory);
    errno = saved_errno;
}

/* Moves a block from the index to the quarantine, given a copy of its record. Returns memory that
   the caller must free, or NULL. */
COMPAT_HOT void *withdraw(size_t number, uint32_t *link, const struct record *record,
                          const void *caller, size_t held_for)
{
    shard_remove(&index_shards[number], link, record);
    return quarantine_add(number, record, caller, held_for);
}

/* A damaged block's memory is abandoned: the damage may extend to the allocator's own data, and
   freeing it could crash. Drops the shard's lock. */
static void abandon(size_t number, uint32_t *link, const void *caller)
{
    const struct freed block = {index_shards[number].records[*link], caller, NO_SHELF};
    const enum damage damage = record_damage(&block.record);
    void *oldest = withdraw(number, link, &block.record, caller, NO_SHELF);
    shard_unlock(number);
    free_memory(oldest);
    diagnose_damage(&block, damage, _CRT_ERROR);
}

/* Drops the shard's lock. */
COMPAT_HOT void discard(size_t number, uint32_t *link, const void *caller)
{
    struct record record;
    record_copy(&record, &index_shards[number].records[*link]);
    void *oldest = withdraw(number, link, &record, caller, record_shelf(&record));
    if (record.size <= MAX_FILLED_ON_FREE)
        memset(record.user, FILL_FREED, record.size);
    shard_unlock(number);
    if (oldest)
        free_memory(oldest);
    if (record_shelf(&record) == NO_SHELF)
        free_memory(record_base(&record));
}

enum accounting { LOWER_USAGE, KEEP_USAGE };

/* Takes a live block out of use. False if it is not one. */
COMPAT_HOT bool retire(void *user, enum family family, const void *caller,
                       enum accounting accounting)
{
    const size_t number = shard_number(user);
    struct shard *shard = shard_lock(number);
    uint32_t *link = shard_link(shard, user);
    struct record *record = link ? &shard->records[*link] : NULL;
    if (!record || !record_is_live(record, family)) {
        shard_unlock(number);
        return false;
    }
    if (accounting == LOWER_USAGE)
        usage_change(&shard->allowance, 0, record_counted_size(record), MAYBE_THREADS);

    if (record_damage(record) != DAMAGE_NONE) {
        abandon(number, link, caller);
    } else if ((settings_flags() & _CRTDBG_DELAY_FREE_MEM_DF) && record->type != _IGNORE_BLOCK) {
        memset(user, FILL_FREED, record->size);
        shard_retype(shard, record, _FREE_BLOCK);
        const void *base = record_base(record);
        shard_unlock(number);
        compat_keep_for_good(base);
    } else {
        discard(number, link, caller);
    }
    return true;
}

void heap_retire_moved(void *user, const struct request *request)
{
    retire(user, request->family, request->origin->caller, KEEP_USAGE);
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

/* Checks the claimed type and asks the hook. A pointer that is no block is reported later. */
static bool may_release(void *user, enum family family, int claimed_type)
{
    struct record record;
    if (!index_find(user, &record) || !record_is_live(&record, family))
        return true;
    if (!type_agrees(&record, claimed_type))
        diagnose_type(&record, claimed_type);
    return !active_allocation_hook ||
           settings_hook_allows(
               (struct hook_call){.operation = _HOOK_FREE, .user = user, .type = record.type});
}

__attribute__((noinline)) static void release_in_general(void *user, enum family family,
                                                         const struct origin *origin)
{
    settings_count_request();
    const bool claims_type = family != FAMILY_ALIGNED && origin->type != _UNKNOWN_BLOCK;
    if ((claims_type || active_allocation_hook) && !may_release(user, family, origin->type))
        return;

    struct header header;
    if (retire(user, family, origin->caller, LOWER_USAGE))
        return;
    if (heap_is_release_block(user, family, &header))
        block_release(user, header);
    else
        diagnose_pointer(user, true);
}

/* The commonest case: a small, sound, normal block in a process with one thread. False, with
   nothing done, for any other. */
COMPAT_HOT bool release_routinely(void *user, enum family family, const struct origin *origin)
{
    if (!COMPAT_SINGLE_THREADED || !settings_are_plain())
        return false;
    const size_t number = shard_number(user);
    struct shard *shard = &index_shards[number];
    uint32_t *link = shard_link(shard, user);
    if (!link)
        return false;
    struct record record;
    record_copy(&record, &shard->records[*link]);
    if (record.type != _NORMAL_BLOCK || !record_is_live(&record, family) ||
        record_shelf(&record) == NO_SHELF || !type_agrees(&record, origin->type) ||
        record_damage(&record) != DAMAGE_NONE)
        return false;
    usage_change(&shard->allowance, 0, record.size, ALONE);
    void *oldest = withdraw(number, link, &record, origin->caller, record_shelf(&record));
    memset(user, FILL_FREED, record.size);
    if (oldest)
        free_memory(oldest);
    return true;
}

void heap_release(void *user, enum family family, const struct origin *origin)
{
    /* The guard loads during the look-up. This is no dereference, so a wild pointer is safe. */
    __builtin_prefetch((const void *)((uintptr_t)user - FRONT_GUARD), true);
    if (!release_routinely(user, family, origin))
        release_in_general(user, family, origin);
}
