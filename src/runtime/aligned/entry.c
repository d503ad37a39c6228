/* The _aligned_ functions of <malloc.h>.

   The two busiest try the thread's cache first. A thread has one only when there is no debug
   heap. */
#include <config.h>

#include "runtime/aligned/aligned.h"
#include "runtime/aligned/block.h"

#define HERE ALIGNED_ORIGIN(NULL, 0)

/* Out of line, so that the quick paths need no stack frame. */
__attribute__((noinline)) static void *allocate(size_t size, size_t alignment, const void *caller)
{
    const struct origin origin = {.type = _NORMAL_BLOCK, .caller = caller};
    return aligned_allocate(L"_aligned_malloc",
                            ALIGNED_REQUEST(size, alignment, 0, false, &origin));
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
    if (__builtin_expect(cache && size != 0 && is_power_of_two(alignment), true))
        block = block_take_cached(cache, &(struct shape){size, alignment, 0});
    return block ? block : allocate(size, alignment, COMPAT_CALLER);
}

void _aligned_free(void *block)
{
    struct header header;
    if (__builtin_expect(thread_cache && block && block_read(block, &header), true))
        block_release(block, header);
    else
        release(block, COMPAT_CALLER);
}

void *_aligned_offset_malloc(size_t size, size_t alignment, size_t offset)
{
    return aligned_resize(L"_aligned_offset_malloc", NULL,
                          ALIGNED_REQUEST(size, alignment, offset, false, HERE));
}

void *_aligned_realloc(void *block, size_t size, size_t alignment)
{
    return aligned_resize(L"_aligned_realloc", block,
                          ALIGNED_REQUEST(size, alignment, 0, false, HERE));
}

void *_aligned_offset_realloc(void *block, size_t size, size_t alignment, size_t offset)
{
    return aligned_resize(L"_aligned_offset_realloc", block,
                          ALIGNED_REQUEST(size, alignment, offset, false, HERE));
}

void *_aligned_recalloc(void *block, size_t count, size_t size, size_t alignment)
{
    return aligned_resize(L"_aligned_recalloc", block,
                          ALIGNED_REQUEST(array_size(count, size), alignment, 0, true, HERE));
}

void *_aligned_offset_recalloc(void *block, size_t count, size_t size, size_t alignment,
                               size_t offset)
{
    return aligned_resize(L"_aligned_offset_recalloc", block,
                          ALIGNED_REQUEST(array_size(count, size), alignment, offset, true, HERE));
}

size_t _aligned_msize(void *block, size_t alignment, size_t offset)
{
    (void)offset;
    return aligned_measure(L"_aligned_msize", block, alignment);
}
