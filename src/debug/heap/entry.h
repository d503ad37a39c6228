/* A record as it is stored: three words for each slot, far from the blocks.

       tag     | request: 56           | type: 4 | family: 2 | status: 2 |
       sites   | freed by: 32          | allocated by: 32                |
       extent  | subtype: 16 | lead: 16 | the low half of the size: 32   |

   Whoever has the slot writes the tag last when a block begins, and first when it ends. A request
   number is never used twice, so a reader that finds the same tag twice has read one block. */
#ifndef DEBUG_HEAP_ENTRY_H
#define DEBUG_HEAP_ENTRY_H

#include "debug/heap/record.h"

#include <stdatomic.h>

struct entry {
    _Atomic uint64_t tag, sites, extent;
};

enum { FAMILY_AT = 2, TYPE_AT = 4, REQUEST_AT = 8, FREED_AT = 32, LEAD_AT = 32, SUBTYPE_AT = 48 };
enum { MAX_LEAD = UINT16_MAX };

/* Where a block is. Its lead is the distance from the base to the user's bytes. */
struct slot {
    struct entry *entry;
    unsigned char *base;
};

static inline uint64_t record_tag(const struct record *record)
{
    return record->request << REQUEST_AT | (unsigned)_BLOCK_TYPE(record->type) << TYPE_AT |
           (unsigned)record->family << FAMILY_AT | record->status;
}

static inline enum status tag_status(uint64_t tag)
{
    return (enum status)(tag & ((1 << FAMILY_AT) - 1));
}

static inline uint64_t tag_with_status(uint64_t tag, enum status status)
{
    return tag >> FAMILY_AT << FAMILY_AT | status;
}

static inline uint64_t entry_tag(const struct entry *entry)
{
    return atomic_load_explicit(&entry->tag, memory_order_acquire);
}

static inline uint64_t sites_word(uint32_t site, uint32_t freed_site)
{
    return (uint64_t)freed_site << FREED_AT | site;
}

static inline void entry_write_sites(struct entry *entry, const struct record *record)
{
    atomic_store_explicit(&entry->sites, sites_word(record->site, record->freed_site),
                          memory_order_release);
}

COMPAT_HOT void slot_write(struct slot slot, const struct record *record)
{
    const uint64_t subtype = (uint32_t)record->type >> 16;
    const uint64_t lead = (uint64_t)(record->user - slot.base);
    entry_write_sites(slot.entry, record);
    atomic_store_explicit(&slot.entry->extent,
                          subtype << SUBTYPE_AT | lead << LEAD_AT | (uint32_t)record->size,
                          memory_order_release);
    atomic_store_explicit(&slot.entry->tag, record_tag(record), memory_order_release);
}

/* The size's high half is the span's to know. Returns the tag. */
COMPAT_HOT uint64_t slot_read(struct slot slot, size_t high_size, struct record *record)
{
    const uint64_t tag = entry_tag(slot.entry);
    const uint64_t sites = atomic_load_explicit(&slot.entry->sites, memory_order_acquire);
    const uint64_t extent = atomic_load_explicit(&slot.entry->extent, memory_order_acquire);
    record->user = slot.base + (uint16_t)(extent >> LEAD_AT);
    record->size = high_size | (uint32_t)extent;
    record->request = tag >> REQUEST_AT;
    record->site = (uint32_t)sites;
    record->freed_site = (uint32_t)(sites >> FREED_AT);
    record->type = (int)((uint32_t)(extent >> SUBTYPE_AT) << 16 | (uint8_t)tag >> TYPE_AT);
    record->family = (enum family)((tag & ((1 << TYPE_AT) - 1)) >> FAMILY_AT);
    record->status = tag_status(tag);
    return tag;
}

#endif
