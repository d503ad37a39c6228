/* The growth of the live map. Only the pages that get a bit become resident. */
#include <config.h>

#include "debug/heap/live_map.h"

struct live_region live_map[LIVE_MAP_REGIONS];

void live_map_cover(const void *address)
{
    struct live_region *entry = live_map_entry(address);
    if (entry->key != 0)
        return;
    entry->words = compat_pages(REGION_SIZE / LIVE_WORD_SPAN * sizeof *entry->words);
    if (entry->words)
        entry->key = live_map_key(region_number(address) * REGION_SIZE);
}
