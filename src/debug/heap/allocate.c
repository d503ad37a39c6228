/* Makes debug blocks, and changes their size. */
#include <config.h>

#include "debug/heap/debug_heap.h"

#include "debug/heap/diagnose.h"
#include "debug/heap/settings.h"
#include "debug/heap/supply.h"
#include "debug/report/report.h"
#include "runtime/aligned/block.h"

enum {
    /* A smaller block moves at every realloc, which exposes stale pointers. A larger one gets
       room to grow where it is, so that growing it in steps takes linear time. */
    LARGE_BLOCK = 4096,

    /* No allocator here can grow a block in place, so all but small ones get a little room for
       _expand. */
    EXPANDABLE_BLOCK = 256,
    EXPANSION_ROOM = 16,
};

static void *fail(void)
{
    errno = ENOMEM;
    return NULL;
}

static int refuse_type(void)
{
    report_print(&(struct report){.type = _CRT_ERROR},
                 "Error: memory allocation: bad memory block type.\n");
    return _NORMAL_BLOCK;
}

/* Compared in 64 bits: cut to a 32-bit long, a number would come round to the default of -1. */
COMPAT_HOT void break_if_asked(uint64_t number)
{
    if ((int64_t)number == settings_break_request())
        _CrtDbgBreak();
}

/* The hook is told the number, so it is drawn here. Returns it, or 0 if the hook refuses. */
static uint64_t ask_hook(const struct request *request, int type, void *old_user)
{
    const uint64_t number = ++heap_usage.last_request;
    const bool allowed = settings_hook_allows(
        (struct hook_call){old_user ? _HOOK_REALLOC : _HOOK_ALLOC, old_user, request->shape.size,
                           type, (long)number, request->origin->file, request->origin->line});
    if (!allowed)
        break_if_asked(number);
    return allowed ? number : 0;
}

COMPAT_HOT void start_record(struct record *record, const struct request *request,
                             const struct site *site, int type)
{
    record->size = request->shape.size;
    record->packed = (uint64_t)(request->family == FAMILY_ALIGNED) << ALIGNED_AT;
    record_set_site(record, site);
    record->type = type;
}

/* Says whose the request is, asks the hook, and starts a record. The old record is NULL for a new
   block. A plain realloc keeps the type, and one by the runtime keeps the site too. */
COMPAT_HOT bool admit(struct record *record, const struct request *request,
                      const struct record *old)
{
    int type;
    const struct site *site = site_capture(request->origin, request->family, &type);
    if (!site)
        return false;
    if (!block_type_is_usable(type))
        type = refuse_type();
    if (old && request->origin->type == _UNKNOWN_BLOCK && old->type != _CRT_BLOCK) {
        site = type == _CRT_BLOCK ? record_site(old) : site;
        type = old->type;
    }

    record->request = 0;
    if (active_allocation_hook) {
        record->request = ask_hook(request, type, old ? old->user : NULL);
        if (record->request == 0)
            return false;
    }

    /* A block that was tracked stays so, and one that was not stays so too. */
    const bool ignored = old && _BLOCK_TYPE(old->type) != _CRT_BLOCK
                             ? old->type == _IGNORE_BLOCK
                             : !(settings_flags() & _CRTDBG_ALLOC_MEM_DF);
    start_record(record, request, site,
                 ignored && _BLOCK_TYPE(type) != _CRT_BLOCK ? _IGNORE_BLOCK : type);
    return true;
}

/* Gives new bytes their first value, and returns them. */
COMPAT_HOT void *fill(void *bytes, size_t count, const struct request *request)
{
    return memset(bytes, request->zeroed ? 0 : FILL_NEW, count);
}

/* The old record is NULL for a new block. */
COMPAT_HOT void set_contents(const struct record *record, const struct request *request,
                             const struct record *old)
{
    const size_t kept = !old ? 0 : old->size < record->size ? old->size : record->size;
    if (old)
        memcpy(record->user, old->user, kept);
    if (!supply_comes_zeroed(request))
        fill(record->user + kept, record->size - kept, request);
}

/* Takes over the old block's contents and its place in the high-water mark. New memory is filled
   before a dump in another thread can read it, or Valgrind would object. */
COMPAT_HOT bool create(struct record *record, const struct request *request,
                       const struct record *old, size_t spare)
{
    const size_t replaced = old ? record_counted_size(old) : 0;
    const bool entered = supply_from_shelf(record, request, replaced, spare, MAYBE_THREADS);
    if (!entered && !supply_from_allocator(record, request, spare))
        return false;
    set_contents(record, request, old);
    return entered || supply_enter(record, replaced);
}

static size_t expansion_room(const struct request *request)
{
    return request->family == FAMILY_MALLOC && request->shape.size >= EXPANDABLE_BLOCK
               ? EXPANSION_ROOM
               : 0;
}

__attribute__((noinline)) static void *allocate_in_general(const struct request *request)
{
    (void)heap_owns_malloc();
    settings_count_request();
    struct record record;
    if (!admit(&record, request, NULL) || !create(&record, request, NULL, expansion_room(request)))
        return fail();
    break_if_asked(record.request);
    return record.user;
}

/* The commonest case comes first, with no call before the last: a small normal block, from a shelf,
   for a known caller in a process with one thread. */
void *heap_allocate(const struct request *request)
{
    if (!COMPAT_SINGLE_THREADED || !settings_are_plain() || settings_break_request() > 0)
        return allocate_in_general(request);
    const struct site *site = site_if_routine(request->origin);
    if (!site)
        return allocate_in_general(request);
    struct record record = {0};
    start_record(&record, request, site, _NORMAL_BLOCK);
    if (!supply_from_shelf(&record, request, 0, expansion_room(request), ALONE))
        return allocate_in_general(request);
    return fill(record.user, record.size, request);
}

/* The largest size that the block can take where it is. The allocator's own bookkeeping is not to
   be trusted next to a damaged guard. */
static size_t capacity(const struct record *record)
{
    if (record_damage(record) != DAMAGE_NONE)
        return 0;
    const size_t usable = backing_allocator.usable_size(record_base(record));
    return usable == COMPAT_UNKNOWN_SIZE ? record->size : usable - record_lead(record) - BACK_GUARD;
}

static bool resize_in_place(struct record *record, const struct record *old,
                            const struct request *request)
{
    const size_t number = shard_number(old->user);
    struct shard *shard = shard_lock(number);
    uint32_t *link = shard_link(shard, old->user);
    const bool unchanged = link && shard->records[*link].request == old->request;
    if (unchanged) {
        shard_remove(shard, link, &shard->records[*link]);
        if (record->size > old->size)
            fill(old->user + old->size, record->size - old->size, request);
        memset(old->user + record->size, FILL_GUARD, BACK_GUARD);
        record_set_memory(record, old->user, record_lead(old), record_shelf(old));
        shard_add(shard, record, MAYBE_THREADS);
        usage_change(&shard->allowance, record_counted_size(record), record_counted_size(old),
                     MAYBE_THREADS);
    }
    shard_unlock(number);
    return unchanged;
}

static bool move(struct record *record, const struct record *old, const struct request *request)
{
    size_t spare = record->size > old->size && record->size >= LARGE_BLOCK ? record->size / 2 : 0;
    for (; !create(record, request, old, spare); spare = 0)
        if (spare == 0)
            return false;
    heap_retire_moved(old->user, request);
    return true;
}

static bool find_live(const void *user, enum family family, struct record *record)
{
    settings_count_request();
    return index_find(user, record) && record_is_live(record, family);
}

void *heap_resize(void *user, const struct request *request)
{
    struct record old;
    struct header header;
    if (!find_live(user, request->family, &old)) {
        if (heap_is_release_block(user, request->family, &header)) {
            void *resized = block_resize(user, header, &request->shape, request->zeroed);
            return resized ? resized : fail();
        }
        diagnose_pointer(user, false);
        return NULL;
    }

    struct record record;
    if (!admit(&record, request, &old))
        return fail();
    const size_t room = record.size >= LARGE_BLOCK ? capacity(&old) : 0;
    const bool stays = record.size <= room && record.size >= room / 2 &&
                       placement_holds(user, &request->shape) &&
                       resize_in_place(&record, &old, request);
    if (!stays && !move(&record, &old, request))
        return fail();
    break_if_asked(record.request);
    return record.user;
}

void *heap_expand(void *user, const struct request *request)
{
    struct record old;
    if (!find_live(user, request->family, &old)) {
        diagnose_pointer(user, false);
        return NULL;
    }
    const enum damage damage = record_damage(&old);
    diagnose_damage(&(struct freed){.record = old}, damage, _CRT_ERROR);
    struct record record;
    if (damage != DAMAGE_NONE || !admit(&record, request, &old) || record.size > capacity(&old) ||
        !resize_in_place(&record, &old, request))
        return fail();
    break_if_asked(record.request);
    return user;
}

size_t heap_measure(void *user, enum family family)
{
    struct record record;
    struct header header;
    if (find_live(user, family, &record))
        return record.size;
    if (heap_is_release_block(user, family, &header))
        return header.size;
    diagnose_pointer(user, false);
    return SIZE_MAX;
}
