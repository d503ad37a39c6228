/* Measures blocks, and changes their size. */
#include <config.h>

#include "debug/heap/debug_heap.h"

#include "debug/heap/admit.h"
#include "debug/heap/create.h"
#include "debug/heap/diagnose.h"
#include "debug/heap/lookup.h"
#include "debug/heap/routine.h"
#include "runtime/aligned/block.h"

/* A smaller block moves at every realloc, which exposes stale pointers. A larger one gets room to
   grow where it is, so that growing it in steps takes linear time. */
enum { LARGE_BLOCK = 4096 };

static void *fail(void)
{
    errno = ENOMEM;
    return NULL;
}

/* The largest size that the block can take where it is. A damaged one has to be freed, which
   reports it. */
static size_t capacity(const struct found *block)
{
    const size_t lead = (size_t)(block->record.user - block->slot.base);
    return guard_damage(&block->record) == DAMAGE_NONE ? block->span->slot_size - lead : 0;
}

/* The lock keeps a check from seeing the guard move. False if the hook has freed the block. */
static bool resize_in_place(struct record *record, const struct found *block,
                            const struct request *request)
{
    const struct record *old = &block->record;
    const struct slot slot = block->slot;
    if (entry_tag(slot.entry) != record_tag(old))
        return false;
    record->user = old->user;
    struct worker *worker = worker_enter();
    create_account(worker, record, old, old);
    worker_leave(worker);

    lock_take(LOCK_SPANS);
    if (record->size > old->size)
        memset(old->user + old->size, request->zeroed ? 0 : FILL_NEW, record->size - old->size);
    memset(record->user + record->size, FILL_GUARD, BACK_GUARD);
    if (block->span->size_class == NO_CLASS)
        lone_set_size(block->span, record->size);
    slot_write(slot, record);
    lock_drop(LOCK_SPANS);
    return true;
}

static bool move(struct record *record, const struct record *old, const struct request *request)
{
    size_t spare = record->size > old->size && record->size >= LARGE_BLOCK ? record->size / 2 : 0;
    for (; !create(record, request, old, spare); spare = 0)
        if (spare == 0)
            return false;
    heap_retire_moved(old->user, request, record->site);
    return true;
}

static bool find_live(const void *user, enum family family, struct found *block)
{
    check_if_due();
    return lookup(user, block) && record_is_live(&block->record, family);
}

void *heap_resize(void *user, const struct request *request)
{
    struct found block;
    struct header header;
    if (!find_live(user, request->family, &block)) {
        if (heap_is_release_block(user, request->family, &header)) {
            void *resized = block_resize(user, header, &request->shape, request->zeroed);
            return resized ? resized : fail();
        }
        diagnose_pointer(user, USE_RESIZE, request->origin);
        return NULL;
    }
    if (settings_strict && routine_is_wrong(&block.record, request->family))
        diagnose_routine(&block.record, "realloc", request->origin);

    struct record record;
    if (!admit(&record, request, &block.record))
        return fail();
    const size_t room = record.size >= LARGE_BLOCK ? capacity(&block) : 0;
    const bool stays = record.size <= room && record.size >= room / 2 &&
                       placement_holds(user, &request->shape) &&
                       resize_in_place(&record, &block, request);
    if (!stays && !move(&record, &block.record, request))
        return fail();
    settings_break_if_asked(record.request);
    return record.user;
}

void *heap_expand(void *user, const struct request *request)
{
    struct found block;
    if (!find_live(user, request->family, &block)) {
        diagnose_pointer(user, USE_RESIZE, request->origin);
        return NULL;
    }
    const enum damage damage = guard_damage(&block.record);
    if (damage != DAMAGE_NONE) {
        diagnose_damage(&block.record, damage, _CRT_ERROR, request->origin);
        return fail();
    }
    struct record record;
    if (!admit(&record, request, &block.record) || record.size > capacity(&block))
        return fail();
    record.family = block.record.family;
    if (!resize_in_place(&record, &block, request))
        return fail();
    settings_break_if_asked(record.request);
    return user;
}

size_t heap_measure(void *user, enum family family)
{
    struct found block;
    struct header header;
    if (find_live(user, family, &block))
        return block.record.size;
    if (heap_is_release_block(user, family, &header))
        return header.size;
    diagnose_pointer(user, USE_MEASURE, PLAIN_ORIGIN);
    return SIZE_MAX;
}
