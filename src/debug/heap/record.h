/* What is known about a block, as a copy that stays valid whatever becomes of the block. */
#ifndef DEBUG_HEAP_RECORD_H
#define DEBUG_HEAP_RECORD_H

#include "debug/stacks/site.h"

enum { FRONT_GUARD = 16, BACK_GUARD = 8 };
enum { FILL_GUARD = 0xFD, FILL_NEW = 0xCD, FILL_FREED = 0xDD };

/* In place of the site of a free. The second is for a live block that a scan has reported. */
#define NO_SITE UINT32_MAX
#define REPORTED_LOST (UINT32_MAX - 1)

enum status {
    STATUS_UNUSED, /* the slot has never held a block, and is still zero */
    STATUS_LIVE,   /* which includes a _FREE_BLOCK that delayed free keeps */
    STATUS_FREED,
    STATUS_WITHDRAWN, /* on its way between the last two; or freed with damage, and never reused */
};

struct record {
    unsigned char *user;
    size_t size;
    uint64_t request;
    uint32_t site, freed_site; /* numbers of sites */
    int type;                  /* with the subtype */
    enum family family;
    enum status status;
};

/* A set of these. */
enum damage { DAMAGE_NONE = 0, DAMAGE_BEFORE = 1, DAMAGE_AFTER = 2, DAMAGE_FREED = 4 };

static inline const struct site *record_site(const struct record *record)
{
    return site_numbered(record->site);
}

/* As on Windows, blocks allocated while tracking is off are in no count. */
static inline size_t record_counted_size(const struct record *record)
{
    return _BLOCK_TYPE(record->type) == _IGNORE_BLOCK ? 0 : record->size;
}

static inline bool record_is_in_use(const struct record *record)
{
    return record->status == STATUS_LIVE && record->type != _FREE_BLOCK;
}

/* Whether the program may use the block, through these routines. */
static inline bool record_is_live(const struct record *record, enum family family)
{
    return record_is_in_use(record) &&
           (record->family == FAMILY_ALIGNED) == (family == FAMILY_ALIGNED);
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

#endif
