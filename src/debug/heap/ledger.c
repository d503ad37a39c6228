/* Each region is used from both ends: small pieces from below, and whole pages from above. */
#include <config.h>

#include "debug/heap/ledger.h"

#include "debug/heap/map.h"

enum { REGION_SIZE = 16 * GRANULE, PAGE = 4096, LARGEST_PIECE = 512, PIECE_ALIGNMENT = 64 };

static unsigned char *low;
static size_t room;

static size_t rounded(size_t size)
{
    const size_t step = size > LARGEST_PIECE ? PAGE : PIECE_ALIGNMENT;
    return (size + step - 1) & -step;
}

static bool start_region(void)
{
    unsigned char *region = map_obtain(REGION_SIZE);
    if (!region)
        return false;
    const size_t fence = compat_pages_fence(region, REGION_SIZE);
    low = region + fence;
    room = REGION_SIZE - 2 * fence;
    return true;
}

void *ledger_allocate(size_t size)
{
    size = rounded(size);
    if (size > room && !start_region())
        return NULL;
    room -= size;
    if (size > LARGEST_PIECE)
        return low + room;
    low += size;
    return low - size;
}

void ledger_clear(void *memory, size_t size)
{
    compat_pages_clear(memory, rounded(size));
}
