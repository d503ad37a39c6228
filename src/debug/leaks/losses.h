/* The blocks that a scan did not reach. The census is open throughout. */
#ifndef DEBUG_LEAKS_LOSSES_H
#define DEBUG_LEAKS_LOSSES_H

#include "debug/leaks/marker.h"

struct loss {
    uint64_t request;
    uintptr_t address;
};

struct losses {
    struct loss *list;
    size_t count, capacity;
};

/* Lists the blocks with one mark, oldest first, in linear time. False when there is no memory. */
bool losses_gather(struct losses *losses, const struct marker *marker, enum mark mark);
void losses_destroy(struct losses *losses);

#endif
