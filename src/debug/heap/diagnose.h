/* The reports of heap errors. The origin is that of the call that found the error, or NULL at exit.
   The caller holds no lock. */
#ifndef DEBUG_HEAP_DIAGNOSE_H
#define DEBUG_HEAP_DIAGNOSE_H

#include "debug/heap/record.h"

/* One report for each kind of damage. A check gives warnings and a free gives errors. */
void diagnose_damage(const struct record *record, enum damage damage, int report_type,
                     const struct origin *origin);

/* The line that ends a check's account of a damaged block. */
void diagnose_location(const struct record *record);

enum use { USE_FREE, USE_RESIZE, USE_MEASURE };

/* Says why the routine that was called cannot take the pointer, and sets errno to EINVAL. */
void diagnose_pointer(const void *user, enum use use, const struct origin *origin);

/* The block is not of the origin's type, not for this routine, or not of this size. */
void diagnose_type(const struct record *record, const struct origin *origin);
void diagnose_routine(const struct record *record, const char *routine,
                      const struct origin *origin);
void diagnose_size(const struct record *record, size_t size, const struct origin *origin);

#endif
