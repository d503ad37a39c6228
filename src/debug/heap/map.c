/* The map's leaves, each of which covers 4 GiB and is touched only where the heap has memory. */
#include <config.h>

#include "debug/heap/map.h"

struct map_leaf *_Atomic map_leaves[LEAF_COUNT];

static struct span no_slots;

static void set(const void *memory, size_t size, struct span *span)
{
    for (size_t done = 0; done < size; done += GRANULE) {
        const uintptr_t address = (uintptr_t)memory + done;
        struct map_leaf *leaf = map_leaves[map_leaf_number(address)];
        atomic_store_explicit(&leaf->spans[(address >> GRANULE_BITS) % LEAF_LENGTH], span,
                              memory_order_release);
    }
}

static bool cover(const void *memory, size_t size)
{
    for (size_t done = 0; done < size; done += GRANULE) {
        struct map_leaf *_Atomic *leaf = &map_leaves[map_leaf_number((uintptr_t)memory + done)];
        if (!*leaf)
            *leaf = compat_pages(sizeof **leaf);
        if (!*leaf)
            return false;
    }
    return true;
}

void *map_obtain(size_t size)
{
    void *memory = compat_pages_aligned(size, GRANULE);
    if (memory && !cover(memory, size)) {
        compat_pages_release(memory, size);
        return NULL;
    }
    if (memory)
        set(memory, size, &no_slots);
    return memory;
}

void map_release(void *memory, size_t size)
{
    set(memory, size, NULL);
    compat_pages_release(memory, size);
}

void map_assign(const void *memory, size_t size, struct span *span)
{
    set(memory, size, span ? span : &no_slots);
}
