/* The static pool: each block follows the last, with its size in front of it. */
#include <config.h>

#include "debug/pools/scratch.h"

#include <string.h>

enum { STEP = COMPAT_MALLOC_ALIGNMENT };

_Alignas(STEP) unsigned char scratch_pool[SCRATCH_SIZE];
COMPAT_THREAD_LOCAL bool scratch_active;
const void *scratch_last_caller;

static size_t used, kept;

void scratch_begin(void)
{
    scratch_active = true;
}

void scratch_end(enum scratch_fate fate)
{
    scratch_active = false;
    if (fate == SCRATCH_KEEP)
        kept = used;
    used = kept;
}

void *scratch_allocate(size_t size, const void *caller)
{
    scratch_last_caller = caller;
    if (size >= SCRATCH_SIZE || used + STEP + size >= SCRATCH_SIZE) {
        errno = ENOMEM;
        return NULL;
    }
    memcpy(scratch_pool + used, &size, sizeof size);
    unsigned char *block = scratch_pool + used + STEP;
    used += STEP + (size + STEP - 1) / STEP * STEP;
    return memset(block, 0, size);
}

size_t scratch_size(const void *block)
{
    size_t size;
    memcpy(&size, (const unsigned char *)block - STEP, sizeof size);
    return size;
}
