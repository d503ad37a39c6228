/* Questions about one block, and the check of them all. */
#include <config.h>

#include "debug/heap/check.h"
#include "debug/heap/lookup.h"
#include "debug/heap/startup.h"

int _CrtCheckMemory(void)
{
    return check_heap(PLAIN_ORIGIN);
}

int _CrtReportBlockType(const void *user)
{
    struct record record;
    return lookup_live(user, &record) ? record.type : -1;
}

int _CrtIsValidPointer(const void *address, unsigned int size, int writable)
{
    (void)size, (void)writable;
    return address != NULL;
}

/* Programs assert these. So when malloc is not tracked, a block that is not ours gets the
   benefit of the doubt. */
static bool may_be_untracked(const void *user)
{
    return user && !heap_owns_malloc();
}

int _CrtIsValidHeapPointer(const void *user)
{
    struct record record;
    return lookup_live(user, &record) ? record.type != _FREE_BLOCK : may_be_untracked(user);
}

int _CrtIsMemoryBlock(const void *user, unsigned int size, long *request, char **file, int *line)
{
    struct record record;
    const bool known = lookup_live(user, &record);
    const bool matches = known && record.type != _FREE_BLOCK && record.size == size;
    const struct site *site = matches ? record_site(&record) : NULL;
    if (request)
        *request = site ? (long)record.request : 0;
    if (file)
        *file = site ? site->file : NULL;
    if (line)
        *line = site ? site->line : 0;
    return known ? matches : may_be_untracked(user);
}
