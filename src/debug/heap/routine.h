/* Whether a block is released by the counterpart of the routine that made it. */
#ifndef DEBUG_HEAP_ROUTINE_H
#define DEBUG_HEAP_ROUTINE_H

#include "debug/heap/record.h"

/* The caller holds no lock. Keeps errno. */
bool routine_is_wrong(const struct record *record, enum family releaser);

#endif
