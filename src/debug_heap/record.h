/* A debug block, and the record that describes it.

       base                        user
       | padding | front guard     | size bytes        | back guard | spare |
       |         | 16 of 0xFD      | 0xCD, then 0xDD   | 8 of 0xFD  |       |
       |<--------- lead ---------->|

   The record is in the index, on pages of its own, where a stray write does not reach it. */
#ifndef DEBUG_HEAP_RECORD_H
#define DEBUG_HEAP_RECORD_H

#include "aligned/placement.h"
#include "call_site/site.h"

#include <string.h>

enum { FRONT_GUARD = 16, BACK_GUARD = 8 };
enum { FILL_GUARD = 0xFD, FILL_NEW = 0xCD, FILL_FREED = 0xDD };

/* Requests are numbered in 63 bits. */
#define REQUEST_MASK (UINT64_MAX >> 1)

struct record {
    unsigned char *user;
    size_t size;
    uint64_t request : 63; /* 0 in a slot that is not in use */
    uint64_t aligned : 1;  /* it came from an _aligned_ function */
    uint64_t lead : LEAD_BITS;
    uint64_t site : SITE_BITS;
    int type; /* with the subtype */
    uint32_t newer, older, next_in_bucket;
};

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

static inline enum damage record_damage(const struct record *record)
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

static inline const char *block_type_name(int type)
{
    static const char *const names[_MAX_BLOCKS] = {"Free", "Normal", "CRT", "Ignore", "Client"};
    return _BLOCK_TYPE(type) < _MAX_BLOCKS ? names[_BLOCK_TYPE(type)] : "unknown";
}

static inline void *record_base(const struct record *record)
{
    return record->user - record->lead;
}

/* Whether the program may use the block, through these routines. */
static inline bool record_is_live(const struct record *record, enum family family)
{
    return record->type != _FREE_BLOCK && record->aligned == (family == FAMILY_ALIGNED);
}

#endif
