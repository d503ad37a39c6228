/* Which lost block holds which. */
#ifndef DEBUG_LEAKS_HOLDERS_H
#define DEBUG_LEAKS_HOLDERS_H

#include "debug/findings/summary.h"
#include "debug/leaks/marker.h"

/* Of the blocks at MARK_LOST, adds each that no other leads to, and the oldest of each cycle that
   none leads to, with all that it holds counted under it. False when there is no memory. */
bool holders_summarise(struct marker *marker, struct summary *summary);

#endif
