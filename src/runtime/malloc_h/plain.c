/* _msize, _expand and _recalloc.

   Without the debug heap, only a block's usable size is known, not the size that was asked for.
   So these keep the bytes between the two at zero, as calloc leaves them, and a later _recalloc
   can take them for part of the block without exposing anything stale. */
#include <config.h>

#include "runtime/malloc_h/heap.h"

#include "runtime/aligned/aligned.h"
#include "runtime/handler/handler.h"

const struct debug_runtime *plain_debug_heap(void)
{
    const struct debug_runtime *debug = debug_attached();
    return debug && debug->owns_malloc() ? debug : NULL;
}

static size_t usable_size(void *block)
{
    const size_t size = compat_usable_size(block);
    if (size == COMPAT_UNKNOWN_SIZE)
        errno = ENOSYS;
    return size;
}

static void zero_from(void *block, size_t start)
{
    /* _FORTIFY_SOURCE would hold the write to the size that was asked for. */
    char *volatile bytes = block;
    memset(bytes + start, 0, usable_size(bytes) - start);
}

static void *resize_untracked(void *block, size_t size, bool zeroed)
{
    const size_t old_size = block && zeroed ? usable_size(block) : 0;
    if (old_size == COMPAT_UNKNOWN_SIZE)
        return NULL;
    void *resized = NULL;
    if (size <= PTRDIFF_MAX)
        resized = !block && zeroed ? calloc(1, size) : realloc(block, size);
    if (!resized)
        errno = ENOMEM;
    else if (old_size > 0)
        zero_from(resized, old_size < size ? old_size : size);
    return resized;
}

static void *try_resize(void *block, const struct request *request)
{
    const struct debug_runtime *debug = plain_debug_heap();
    if (!debug)
        return resize_untracked(block, request->shape.size, request->zeroed);
    return block ? debug->resize(block, request) : debug->allocate(request);
}

static struct request plain_request(size_t size, bool zeroed, const struct origin *origin)
{
    return (struct request){{size, COMPAT_MALLOC_ALIGNMENT, 0}, origin, FAMILY_MALLOC, zeroed};
}

void *plain_resize(void *block, size_t size, bool zeroed, const struct origin *origin)
{
    if (block && size == 0) {
        free(block);
        return NULL;
    }
    const struct request request = plain_request(size, zeroed, origin);
    void *resized;
    do
        resized = try_resize(block, &request);
    while (!resized && errno == ENOMEM && retry_allocation(size));
    return resized;
}

void *plain_expand(const wchar_t *function, void *block, size_t size, const struct origin *origin)
{
    if (!REQUIRE(function, block, L"the block must not be NULL"))
        return NULL;
    const struct debug_runtime *debug = plain_debug_heap();
    const struct request request = plain_request(size, false, origin);
    if (debug)
        return debug->expand(block, &request);

    const size_t usable = usable_size(block);
    if (usable == COMPAT_UNKNOWN_SIZE)
        return NULL;
    if (size > usable) {
        errno = ENOMEM;
        return NULL;
    }
    zero_from(block, size);
    return block;
}

size_t plain_measure(const wchar_t *function, void *block)
{
    if (!REQUIRE(function, block, L"the block must not be NULL"))
        return SIZE_MAX;
    const struct debug_runtime *debug = plain_debug_heap();
    return debug ? debug->measure(block, FAMILY_MALLOC) : usable_size(block);
}

void *_recalloc(void *block, size_t count, size_t size)
{
    return plain_resize(block, array_size(count, size), true, PLAIN_ORIGIN);
}

void *_expand(void *block, size_t size)
{
    return plain_expand(L"_expand", block, size, PLAIN_ORIGIN);
}

size_t _msize(void *block)
{
    return plain_measure(L"_msize", block);
}
