/* Gets and resizes the memory of the release library's aligned blocks. */
#include <config.h>

#include "runtime/aligned/block.h"

/* Asking for malloc's own alignment and padding by hand is several times faster than asking for
   the real one. A thread without a cache is probably being watched by a memory checker. It asks
   for the real one, so that the block ends where its memory ends and an overrun is seen. */
static void *allocate_base(const struct shape *shape, size_t *size_class)
{
    if (!thread_cache)
        cache_open();
    size_t alignment = COMPAT_MALLOC_ALIGNMENT;
    if (!thread_cache && shape->alignment > alignment && shape->alignment <= COMPAT_MAX_ALIGNMENT)
        alignment = shape->alignment;
    const size_t span = placement_span(shape, alignment, HEADER_SIZE, 0);
    *size_class = thread_cache ? cache_class(span) : 0;
    if (span == 0)
        return NULL;
    void *spare = thread_cache && shape->alignment >= SHELF_ALIGNMENT
                      ? shelf_take(&thread_cache->shelf, span)
                      : NULL;
    return spare ? spare
                 : compat_allocate(alignment, *size_class ? *size_class * CACHE_STEP : span);
}

void *block_allocate(const struct shape *shape, bool zeroed)
{
    void *block = thread_cache ? block_take_cached(thread_cache, shape) : NULL;
    if (!block) {
        size_t size_class;
        void *base = allocate_base(shape, &size_class);
        if (!base)
            return NULL;
        block = block_place(base, shape, size_class);
    }
    return zeroed ? memset(block, 0, shape->size) : block;
}

/* realloc can often grow a large block without copying it. If the base moves to a different
   alignment, the contents slide into place. */
static void *reallocate(void *block, struct header header, const struct shape *shape, size_t span,
                        size_t kept)
{
    char *old_base = block_unseal(block, header);
    char *base = realloc(old_base, span);
    if (!base) {
        block_seal(old_base, header);
        return NULL;
    }
    const size_t lead = placement_lead(base, shape, HEADER_SIZE);
    if (lead != header.lead)
        memmove(base + lead, base + header.lead, kept);
    return block_place(base, shape, 0);
}

static void *move(void *block, struct header header, const struct shape *shape, size_t kept)
{
    void *moved = block_allocate(shape, false);
    if (moved) {
        memcpy(moved, block, kept);
        block_release(block, header);
    }
    return moved;
}

void *block_resize(void *block, struct header header, const struct shape *shape, bool zeroed)
{
    const size_t span = block_span(shape);
    const size_t kept = header.size < shape->size ? header.size : shape->size;
    if (span == 0)
        return NULL;

    char *resized;
    if (cache_class(span) == 0 && header.lead + kept <= span)
        resized = reallocate(block, header, shape, span, kept);
    else if (header.size_class == cache_class(span) && placement_holds(block, shape) &&
             header.lead + shape->size <= header.size_class * CACHE_STEP)
        resized = block_seal((char *)block - header.lead,
                             (struct header){shape->size, header.size_class, header.lead});
    else
        resized = move(block, header, shape, kept);

    if (resized && zeroed)
        memset(resized + kept, 0, shape->size - kept);
    return resized;
}
