/* The reports of heap errors. The caller holds no lock. */
#ifndef DEBUG_HEAP_DIAGNOSE_H
#define DEBUG_HEAP_DIAGNOSE_H

#include "debug/heap/quarantine.h"

/* One report for each kind of damage. A check gives warnings and a free gives errors. */
void diagnose_damage(const struct freed *block, enum damage damage, int report_type);

/* The line that ends a check's account of a damaged block. */
void diagnose_location(const struct record *record);

/* Says why the routine that was called cannot take the pointer, and sets errno to EINVAL. */
void diagnose_pointer(const void *user, bool freeing);

void diagnose_type(const struct record *record, int claimed_type);

#endif
