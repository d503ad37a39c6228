/* A table of tallies by site, on pages of its own. It takes no lock. */
#ifndef DEBUG_FINDINGS_GROUPS_H
#define DEBUG_FINDINGS_GROUPS_H

#include "debug/report/loan.h"
#include "debug/stacks/site.h"

struct tally {
    size_t count, bytes;
    size_t held_count, held_bytes; /* of other blocks, which only these lead to */
    size_t damaged;                /* blocks whose guards were overwritten */
};

void tally_add(struct tally *sum, const struct tally *part);

struct group {
    const struct site *site; /* NULL in a free entry */
    struct tally tally;
    enum verdict { VERDICT_UNKNOWN, VERDICT_SHOWN, VERDICT_SUPPRESSED } verdict;
    uint64_t fingerprint;
};

/* A local variable. Its first entries are borrowed, so a few groups need no memory. */
struct groups {
    struct group *entries;
    size_t capacity, length;
    struct loan loan;
};

void groups_start(struct groups *groups);
void groups_release(struct groups *groups);

/* The site's group, which lasts until the next call. NULL when there is no memory. */
struct group *groups_entry(struct groups *groups, const struct site *site);

/* Ends the table's use as one. Of the groups that are shown, joins those with equal fingerprints
   under the largest one's site, and puts them first, from the largest down. Returns their number.
 */
size_t groups_rank(struct groups *groups);

#endif
