/* Makes debug blocks, and changes their size. */
#include <config.h>

#include "debug_heap/debug_heap.h"

#include "aligned/block.h"
#include "debug_heap/diagnose.h"
#include "debug_heap/settings.h"
#include "debug_heap/startup.h"
#include "debug_heap/usage.h"
#include "report/report.h"

enum {
    /* A smaller block moves at every realloc, which exposes stale pointers. A larger one gets
       room to grow where it is, so that growing it in steps takes linear time. */
    LARGE_BLOCK = 4096,

    /* No allocator here can grow a block in place, so all but small ones get a little room for
       _expand. */
    EXPANDABLE_BLOCK = 256,
    EXPANSION_ROOM = 16,
};

struct usage heap_usage;

static void *fail(void)
{
    errno = ENOMEM;
    return NULL;
}

static int checked_type(int type)
{
    if (_BLOCK_TYPE(type) > _FREE_BLOCK && _BLOCK_TYPE(type) < _MAX_BLOCKS)
        return type;
    report_print(&(struct report){.type = _CRT_ERROR},
                 "Error: memory allocation: bad memory block type.\n");
    return _NORMAL_BLOCK;
}

/* Numbers the request, says whose it is, and asks the hook. The old record is NULL for a new
   block. A plain realloc keeps the type, and one by the runtime keeps the site too. */
static inline bool admit(struct record *record, const struct request *request,
                         const struct record *old)
{
    const struct origin *origin = request->origin;
    int type;
    const struct site *site = site_capture(origin, request->family, &type);
    if (!site)
        return false;
    type = checked_type(type);
    uint32_t site_number = site->number;
    const bool inherits = old && origin->type == _UNKNOWN_BLOCK && old->type != _CRT_BLOCK;
    if (inherits && type == _CRT_BLOCK)
        site_number = old->site;
    if (inherits)
        type = old->type;

    const uint64_t number = ++heap_usage.last_request;
    if ((long)number == settings_break_request())
        _CrtDbgBreak();
    if (active_allocation_hook &&
        !settings_hook_allows((struct hook_call){old ? _HOOK_REALLOC : _HOOK_ALLOC,
                                                 old ? old->user : NULL, request->shape.size, type,
                                                 (long)number, origin->file, origin->line}))
        return false;

    /* A block that was tracked stays so, and one that was not stays so too. */
    const bool ignored = old && _BLOCK_TYPE(old->type) != _CRT_BLOCK
                             ? old->type == _IGNORE_BLOCK
                             : !(settings_flags() & _CRTDBG_ALLOC_MEM_DF);
    *record = (struct record){
        .size = request->shape.size,
        .request = number & REQUEST_MASK,
        .aligned = request->family == FAMILY_ALIGNED,
        .site = site_number,
        .type = ignored && _BLOCK_TYPE(type) != _CRT_BLOCK ? _IGNORE_BLOCK : type,
    };
    return true;
}

/* Gets the record its memory and enters it in the index. The first bytes are left to the caller. */
static inline bool create(struct record *record, const struct request *request, size_t kept,
                          size_t spare)
{
    const struct shape shape = request->shape;
    const size_t span =
        placement_span(shape, COMPAT_MALLOC_ALIGNMENT, FRONT_GUARD, BACK_GUARD + spare);
    /* calloc leaves a large block's pages untouched. */
    const bool by_calloc = request->zeroed && shape.size >= LARGE_BLOCK;
    unsigned char *base = NULL;
    if (span > 0)
        base = by_calloc ? backing_allocator.calloc(1, span) : backing_allocator.malloc(span);
    if (!base)
        return false;

    const size_t lead = placement_lead(base, shape, FRONT_GUARD);
    unsigned char *user = base + lead;
    record->lead = lead;
    record->user = user;
    memset(user - FRONT_GUARD, FILL_GUARD, FRONT_GUARD);
    if (!by_calloc)
        memset(user + kept, request->zeroed ? 0 : FILL_NEW, shape.size - kept);
    memset(user + shape.size, FILL_GUARD, BACK_GUARD);

    const size_t number = shard_number(user);
    const bool added = shard_add(shard_lock(number), record);
    shard_unlock(number);
    if (!added)
        backing_allocator.free(base);
    return added;
}

static size_t expansion_room(const struct request *request)
{
    return request->family == FAMILY_MALLOC && request->shape.size >= EXPANDABLE_BLOCK
               ? EXPANSION_ROOM
               : 0;
}

void *heap_allocate(const struct request *request)
{
    (void)heap_owns_malloc();
    settings_count_request();
    struct record record;
    if (!admit(&record, request, NULL) || !create(&record, request, 0, expansion_room(request)))
        return fail();
    usage_change(usage_of(&record), 0);
    return record.user;
}

/* The largest size that the block can take where it is. The allocator's own bookkeeping is not to
   be trusted next to a damaged guard. */
static size_t capacity(const struct record *record)
{
    if (record_damage(record) != DAMAGE_NONE)
        return 0;
    const size_t usable = backing_allocator.usable_size(record_base(record));
    return usable == COMPAT_UNKNOWN_SIZE ? record->size : usable - record->lead - BACK_GUARD;
}

static bool resize_in_place(struct record *record, const struct record *old, bool zeroed)
{
    record->user = old->user;
    record->lead = old->lead;
    const size_t number = shard_number(old->user);
    struct shard *shard = shard_lock(number);
    struct record *current = shard_find(shard, old->user);
    const bool unchanged = current && current->request == old->request;
    if (unchanged) {
        shard_remove(shard, current);
        if (record->size > old->size)
            memset(old->user + old->size, zeroed ? 0 : FILL_NEW, record->size - old->size);
        memset(old->user + record->size, FILL_GUARD, BACK_GUARD);
        shard_add(shard, record);
    }
    shard_unlock(number);
    return unchanged;
}

static bool move(struct record *record, const struct record *old, const struct request *request)
{
    const size_t kept = old->size < record->size ? old->size : record->size;
    const bool grows_large = record->size > old->size && record->size >= LARGE_BLOCK;
    if (!(grows_large && create(record, request, kept, record->size / 2)) &&
        !create(record, request, kept, 0))
        return false;
    memcpy(record->user, old->user, kept);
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
            void *resized = block_resize(user, header, request->shape, request->zeroed);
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
                       placement_holds(user, request->shape) &&
                       resize_in_place(&record, &old, request->zeroed);
    if (!stays && !move(&record, &old, request))
        return fail();
    usage_change(usage_of(&record), usage_of(&old));
    if (!stays)
        heap_retire(user, request->family, request->origin->caller, &old);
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
        !resize_in_place(&record, &old, false))
        return fail();
    usage_change(usage_of(&record), usage_of(&old));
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
