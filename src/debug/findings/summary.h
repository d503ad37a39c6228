/* Leaks, grouped by the stack that allocated them. Nothing here calls malloc. */
#ifndef DEBUG_FINDINGS_SUMMARY_H
#define DEBUG_FINDINGS_SUMMARY_H

#include "debug/findings/groups.h"

enum summary_kind { SUMMARY_ALLOCATED, SUMMARY_LOST };

/* A set of these says what finishing a summary does. */
enum summary_use {
    SUMMARY_PRINT = 1,    /* writes it to stderr or the log; never to a hook or a report file */
    SUMMARY_SUPPRESS = 2, /* leaves out what the suppression file names */
    SUMMARY_FINDING = 4,  /* what is left counts for the exitcode and sarif options */
    SUMMARY_CHECK = SUMMARY_PRINT | SUMMARY_SUPPRESS | SUMMARY_FINDING,
};

/* A local variable of the caller. The members are private. */
struct summary {
    enum summary_kind kind;
    struct groups groups;
    struct tally ungrouped; /* what there was no memory to group */
};

void summary_start(struct summary *summary, enum summary_kind kind);

/* Adds to the site's group. Takes no lock. */
void summary_add(struct summary *summary, const struct site *site, const struct tally *tally);

/* Whether the suppression file names a site that has been added. The caller holds no lock. */
bool summary_suppresses(struct summary *summary, const struct site *site);

/* Releases the summary, and returns the number of groups that were not suppressed. An empty
   summary prints nothing. The caller holds no lock. */
size_t summary_finish(struct summary *summary, unsigned uses);

#endif
