/* malloc and its family, for the whole process.

   When the heap does not own malloc, these can still be reached: by an allocator that forwards to
   the next one, or for a name that it lacks. They then do what the C library would have. */
#include <config.h>

#include "debug/interpose/interpose.h"

#include "debug/pools/scratch.h"
#include "runtime/aligned/aligned.h"
#include "runtime/aligned/placement.h"
#include "runtime/handler/handler.h"
#include "runtime/malloc_h/heap.h"

#include <string.h>
#include <unistd.h>

enum { PLAIN = COMPAT_MALLOC_ALIGNMENT };

static void *allocate_untracked(size_t size, size_t alignment, bool zeroed)
{
    if (alignment > PLAIN)
        return hidden_allocator.memalign(alignment, size);
    return zeroed ? hidden_allocator.calloc(1, size) : hidden_allocator.malloc(size);
}

static inline void *allocate(size_t size, size_t alignment, bool zeroed,
                             const struct origin *origin)
{
    if (scratch_active)
        return scratch_allocate(size, origin->caller);
    if (!heap_owns_malloc())
        return allocate_untracked(size, alignment, zeroed);
    const struct request request = {
        {size, alignment < PLAIN ? PLAIN : alignment, 0}, origin, FAMILY_MALLOC, zeroed};
    void *block;
    do
        block = heap_allocate(&request);
    while (!block && retry_allocation(size));
    return block;
}

static inline void release(void *block, const struct origin *origin)
{
    if (!block || scratch_owns(block))
        return;
    if (heap_owns_malloc())
        heap_release(block, FAMILY_MALLOC, origin);
    else
        hidden_allocator.free(block);
}

static void *leave_scratch(const void *block, size_t size, const struct origin *origin)
{
    void *moved = allocate(size, PLAIN, false, origin);
    const size_t old_size = scratch_size(block);
    return moved ? memcpy(moved, block, old_size < size ? old_size : size) : NULL;
}

static void *resize(void *block, size_t size, const struct origin *origin)
{
    if (!block)
        return allocate(size, PLAIN, false, origin);
    if (scratch_owns(block))
        return leave_scratch(block, size, origin);
    return heap_owns_malloc() ? plain_resize(block, size, false, origin)
                              : hidden_allocator.realloc(block, size);
}

static size_t page_size(void)
{
    return (size_t)sysconf(_SC_PAGESIZE);
}

/* glibc's memalign and aligned_alloc round any alignment up to a power of two. */
static void *allocate_rounded(size_t size, size_t alignment, const struct origin *origin)
{
    size_t rounded = PLAIN;
    while (rounded != 0 && rounded < alignment)
        rounded *= 2;
    if (rounded != 0)
        return allocate(size, rounded, false, origin);
    errno = EINVAL;
    return NULL;
}

REPLACE(void *, malloc, (size_t size))
{
    return allocate(size, PLAIN, false, PLAIN_ORIGIN);
}

REPLACE(void *, calloc, (size_t count, size_t size))
{
    return allocate(array_size(count, size), PLAIN, true, PLAIN_ORIGIN);
}

REPLACE(void *, realloc, (void *block, size_t size))
{
    return resize(block, size, PLAIN_ORIGIN);
}

/* The C library's calls the process's realloc, so this does too when that is not ours. */
REPLACE(void *, reallocarray, (void *block, size_t count, size_t size))
{
    return heap_owns_malloc() ? resize(block, array_size(count, size), PLAIN_ORIGIN)
                              : backing_allocator.realloc(block, array_size(count, size));
}

REPLACE(void, free, (void *block))
{
    release(block, PLAIN_ORIGIN);
}

REPLACE(int, posix_memalign, (void **result, size_t alignment, size_t size))
{
    if (!is_power_of_two(alignment) || alignment < sizeof(void *))
        return EINVAL;
    void *block = allocate(size, alignment, false, PLAIN_ORIGIN);
    if (!block)
        return ENOMEM;
    *result = block;
    return 0;
}

REPLACE(void *, aligned_alloc, (size_t alignment, size_t size))
{
    return allocate_rounded(size, alignment, PLAIN_ORIGIN);
}

REPLACE(void *, memalign, (size_t alignment, size_t size))
{
    return allocate_rounded(size, alignment, PLAIN_ORIGIN);
}

REPLACE(void *, valloc, (size_t size))
{
    return allocate(size, page_size(), false, PLAIN_ORIGIN);
}

REPLACE(void *, pvalloc, (size_t size))
{
    const size_t page = page_size();
    return allocate(array_size(size / page + (size % page != 0), page), page, false, PLAIN_ORIGIN);
}

REPLACE(size_t, malloc_usable_size, (void *block))
{
    if (!block || scratch_owns(block))
        return block ? scratch_size(block) : 0;
    if (!heap_owns_malloc())
        return hidden_allocator.usable_size(block);
    const size_t size = heap_measure(block, FAMILY_MALLOC);
    return size == SIZE_MAX ? 0 : size;
}
