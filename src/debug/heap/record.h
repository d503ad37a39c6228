/* A debug block, and the record that describes it.

       base                        user
       | padding | front guard     | size bytes        | back guard | spare |
       |         | 16 of 0xFD      | 0xCD, then 0xDD   | 8 of 0xFD  |       |
       |<--------- lead ---------->|

   The record is in the index, on pages of its own, where a stray write does not reach it. */
#ifndef DEBUG_HEAP_RECORD_H
#define DEBUG_HEAP_RECORD_H

#include "debug/stacks/site.h"
#include "runtime/aligned/placement.h"

#include <string.h>

enum { FRONT_GUARD = 16, BACK_GUARD = 8 };
enum { FILL_GUARD = 0xFD, FILL_NEW = 0xCD, FILL_FREED = 0xDD };

struct record {
    unsigned char *user;
    size_t size;
    uint64_t request; /* 0 in a slot that is not in use */
    uint64_t packed;  /* the parts below */
    int type;         /* with the subtype */
    uint32_t newer, older, next_in_bucket;
};

/* From the lowest bit: the lead, the shelf that its memory is for, whether it came from an
   _aligned_ function, and the number of its site. */
enum {
    SHELF_BITS = 6,
    SHELF_AT = LEAD_BITS,
    ALIGNED_AT = SHELF_AT + SHELF_BITS,
    SITE_AT = ALIGNED_AT + 1,
};
_Static_assert(SITE_AT + SITE_BITS <= 64, "the parts fit in the packed word");

static inline uint64_t low_bits(uint64_t word, int count)
{
    return word & ((UINT64_C(1) << count) - 1);
}

static inline void record_set_site(struct record *record, const struct site *site)
{
    record->packed = (uint64_t)site->number << SITE_AT | low_bits(record->packed, SITE_AT);
}

static inline void record_set_memory(struct record *record, unsigned char *user, size_t lead,
                                     size_t shelf)
{
    record->user = user;
    record->packed =
        record->packed >> ALIGNED_AT << ALIGNED_AT | (uint64_t)shelf << SHELF_AT | lead;
}

static inline size_t record_lead(const struct record *record)
{
    return (size_t)low_bits(record->packed, LEAD_BITS);
}

static inline size_t record_shelf(const struct record *record)
{
    return (size_t)low_bits(record->packed >> SHELF_AT, SHELF_BITS);
}

static inline bool record_is_aligned(const struct record *record)
{
    return low_bits(record->packed >> ALIGNED_AT, 1);
}

static inline const struct site *record_site(const struct record *record)
{
    return site_numbered((uint32_t)(record->packed >> SITE_AT));
}

/* Everything but the links, field by field: see COMPAT_HOT. */
COMPAT_HOT void record_copy(struct record *to, const struct record *from)
{
    to->user = from->user;
    to->size = from->size;
    to->request = from->request;
    to->packed = from->packed;
    to->type = from->type;
}

/* As on Windows, blocks allocated while tracking is off are in no count. */
static inline size_t record_counted_size(const struct record *record)
{
    return _BLOCK_TYPE(record->type) == _IGNORE_BLOCK ? 0 : record->size;
}

/* A set of these. */
enum damage { DAMAGE_NONE = 0, DAMAGE_BEFORE = 1, DAMAGE_AFTER = 2, DAMAGE_FREED = 4 };

static inline bool all_bytes_are(const unsigned char *bytes, size_t count, int value)
{
    return count == 0 || (bytes[0] == value && memcmp(bytes, bytes + 1, count - 1) == 0);
}

static inline bool guard_intact(const unsigned char *guard, size_t size)
{
    const uint64_t expected = UINT64_MAX / 0xFF * FILL_GUARD;
    uint64_t wrong = 0;
    for (size_t done = 0; done < size; done += sizeof expected) {
        uint64_t word;
        memcpy(&word, guard + done, sizeof word);
        wrong |= word ^ expected;
    }
    return wrong == 0;
}

COMPAT_HOT enum damage record_damage(const struct record *record)
{
    enum damage damage = DAMAGE_NONE;
    if (!guard_intact(record->user - FRONT_GUARD, FRONT_GUARD))
        damage |= DAMAGE_BEFORE;
    if (!guard_intact(record->user + record->size, BACK_GUARD))
        damage |= DAMAGE_AFTER;
    if (record->type == _FREE_BLOCK && !all_bytes_are(record->user, record->size, FILL_FREED))
        damage |= DAMAGE_FREED;
    return damage;
}

/* Whether a block can be allocated with this type. */
static inline bool block_type_is_usable(int type)
{
    return _BLOCK_TYPE(type) != _FREE_BLOCK && _BLOCK_TYPE(type) < _MAX_BLOCKS;
}

static inline const char *block_type_name(int type)
{
    static const char *const names[_MAX_BLOCKS] = {"Free", "Normal", "CRT", "Ignore", "Client"};
    return _BLOCK_TYPE(type) < _MAX_BLOCKS ? names[_BLOCK_TYPE(type)] : "unknown";
}

static inline void *record_base(const struct record *record)
{
    return record->user - record_lead(record);
}

/* Whether the program may use the block, through these routines. */
static inline bool record_is_live(const struct record *record, enum family family)
{
    return record->type != _FREE_BLOCK && record_is_aligned(record) == (family == FAMILY_ALIGNED);
}

#endif
