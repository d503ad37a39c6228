/* Questions about one block, and the check of them all. */
#include <config.h>

#include "debug/heap/diagnose.h"
#include "debug/heap/settings.h"
#include "debug/heap/startup.h"
#include "debug/heap/walk.h"

static bool is_damaged(const struct record *record)
{
    return record_damage(record) != DAMAGE_NONE;
}

int _CrtCheckMemory(void)
{
    if (!(settings_flags() & _CRTDBG_ALLOC_MEM_DF))
        return true;
    bool sound = true;
    struct walk walk;
    struct sighting sighting;
    for (walk_start(&walk, is_damaged, 0); walk_next(&walk, &sighting); sound = false) {
        diagnose_damage(&(struct freed){.record = sighting.record}, sighting.damage, _CRT_WARN);
        diagnose_location(&sighting.record);
    }
    return sound;
}

int _CrtReportBlockType(const void *user)
{
    struct record record;
    return index_find(user, &record) ? record.type : -1;
}

int _CrtIsValidPointer(const void *address, unsigned int size, int writable)
{
    (void)size, (void)writable;
    return address != NULL;
}

/* Programs assert these. So when malloc is not tracked, a block that is not in the index gets the
   benefit of the doubt. */
static bool may_be_untracked(const void *user)
{
    return user && !heap_owns_malloc();
}

int _CrtIsValidHeapPointer(const void *user)
{
    if (live_map_has(user))
        return true;
    struct record record;
    return index_find(user, &record) ? record.type != _FREE_BLOCK : may_be_untracked(user);
}

int _CrtIsMemoryBlock(const void *user, unsigned int size, long *request, char **file, int *line)
{
    struct record record;
    const bool indexed = index_find(user, &record);
    const bool matches = indexed && record.type != _FREE_BLOCK && record.size == size;
    const struct site *site = matches ? record_site(&record) : NULL;
    if (request)
        *request = site ? (long)record.request : 0;
    if (file)
        *file = site ? site->file : NULL;
    if (line)
        *line = site ? site->line : 0;
    return indexed ? matches : may_be_untracked(user);
}
