/* One side of a process that mixes builds. SIDE is the name that it goes by. */
#define _CRTDBG_MAP_ALLOC
#include <crtdbg.h>

#include "side.h"

static void *allocate(size_t size, size_t alignment)
{
    return _aligned_malloc(size, alignment);
}

static void *resize(void *block, size_t size, size_t alignment)
{
    return _aligned_realloc(block, size, alignment);
}

static void release(void *block)
{
    _aligned_free(block);
}

static char *duplicate(const char *text)
{
    return _strdup(text);
}

static void release_plain(void *block)
{
    free(block);
}

const struct side SIDE = {allocate, resize, release, duplicate, release_plain};
