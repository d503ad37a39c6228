/* The _aligned_ functions of <malloc.h>.

   The two busiest try the thread's cache first. A thread has one only when there is no debug
   heap. */
#include <config.h>

#include "aligned/aligned.h"
#include "aligned/block.h"

#define HERE ALIGNED_ORIGIN(NULL, 0)

/* Out of line, so that the quick paths need no stack frame. */
__attribute__((noinline)) static void *allocate(size_t size, size_t alignment, const void *caller)
{
    return aligned_allocate(L"_aligned_malloc", size, alignment,
                            &(struct origin){.type = _NORMAL_BLOCK, .caller = caller});
}

__attribute__((noinline)) static void release(void *block, const void *caller)
{
    aligned_release(L"_aligned_free", block,
                    &(struct origin){.type = _NORMAL_BLOCK, .caller = caller});
}

void *_aligned_malloc(size_t size, size_t alignment)
{
    struct cache *cache = thread_cache;
    void *block = NULL;
    if (cache && size != 0 && is_power_of_two(alignment))
        block = block_take_cached(cache, (struct shape){size, alignment, 0});
    return block ? block : allocate(size, alignment, COMPAT_CALLER);
}

void _aligned_free(void *block)
{
    struct header header;
    if (thread_cache && block && block_read(block, &header))
        block_release(block, header);
    else
        release(block, COMPAT_CALLER);
}

void *_aligned_offset_malloc(size_t size, size_t alignment, size_t offset)
{
    const struct shape shape = {size, alignment, offset};
    return aligned_resize(L"_aligned_offset_malloc", NULL, shape, false, HERE);
}

void *_aligned_realloc(void *block, size_t size, size_t alignment)
{
    const struct shape shape = {size, alignment, 0};
    return aligned_resize(L"_aligned_realloc", block, shape, false, HERE);
}

void *_aligned_offset_realloc(void *block, size_t size, size_t alignment, size_t offset)
{
    const struct shape shape = {size, alignment, offset};
    return aligned_resize(L"_aligned_offset_realloc", block, shape, false, HERE);
}

void *_aligned_recalloc(void *block, size_t count, size_t size, size_t alignment)
{
    const struct shape shape = {array_size(count, size), alignment, 0};
    return aligned_resize(L"_aligned_recalloc", block, shape, true, HERE);
}

void *_aligned_offset_recalloc(void *block, size_t count, size_t size, size_t alignment,
                               size_t offset)
{
    const struct shape shape = {array_size(count, size), alignment, offset};
    return aligned_resize(L"_aligned_offset_recalloc", block, shape, true, HERE);
}

size_t _aligned_msize(void *block, size_t alignment, size_t offset)
{
    (void)offset;
    return aligned_measure(L"_aligned_msize", block, alignment);
}
