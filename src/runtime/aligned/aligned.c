/* The rules of the _aligned_ functions, and the choice between a release and a debug block. */
#include <config.h>

#include "runtime/aligned/aligned.h"

#include "runtime/aligned/block.h"
#include "runtime/format/notice.h"
#include "runtime/handler/handler.h"
#include "runtime/options/options.h"

static bool valid_alignment(const wchar_t *function, size_t alignment)
{
    return REQUIRE(function, is_power_of_two(alignment), L"the alignment must be a power of two");
}

static bool zero_size_allowed(void)
{
    const enum zero_size rule = options_get()->zero_size;
    return rule == ZERO_SIZE_BY_LIBRARY ? !library_is_debug : rule == ZERO_SIZE_ALLOW;
}

/* The debug heap if the block is its business, or NULL for a release block, whose header is then
   filled in. Anything else would corrupt the heap, so it ends the program, as it does in glibc. */
COMPAT_HOT const struct debug_runtime *identify(const wchar_t *function, const void *block,
                                                struct header *header)
{
    const struct debug_runtime *debug = debug_attached();
    if (debug || block_read(block, header))
        return debug;
    debug = debug_loaded();
    if (debug)
        return debug;
    notice("%ls: 0x%p is not a live aligned block: it was freed already, came from another "
           "allocator, or was overwritten from below",
           function, block);
    abort();
}

COMPAT_HOT void *try_resize(const wchar_t *function, void *block, const struct request *request)
{
    struct header header;
    const struct debug_runtime *debug =
        block ? identify(function, block, &header) : debug_attached();
    if (debug)
        return block ? debug->resize(block, request) : debug->allocate(request);
    void *resized = block ? block_resize(block, header, &request->shape, request->zeroed)
                          : block_allocate(&request->shape, request->zeroed);
    if (!resized)
        errno = ENOMEM;
    return resized;
}

COMPAT_HOT void *serve(const wchar_t *function, void *block, const struct request *request)
{
    void *resized;
    do
        resized = try_resize(function, block, request);
    while (!resized && errno == ENOMEM && retry_allocation(request->shape.size));
    return resized;
}

void *aligned_resize(const wchar_t *function, void *block, const struct request *request)
{
    const struct shape *shape = &request->shape;
    if (!valid_alignment(function, shape->alignment))
        return NULL;
    if (block && shape->size == 0) {
        aligned_release(function, block, request->origin);
        return NULL;
    }
    if (!REQUIRE(function, shape->offset == 0 || shape->offset < shape->size,
                 L"the offset must be 0 or less than the size"))
        return NULL;
    return serve(function, block, request);
}

void *aligned_allocate(const wchar_t *function, const struct request *request)
{
    if (!valid_alignment(function, request->shape.alignment) ||
        !REQUIRE(function, request->shape.size != 0 || zero_size_allowed(),
                 L"the size must not be 0 (MSVCCOMPAT_OPTIONS=zero_size=allow permits it)"))
        return NULL;
    return serve(function, NULL, request);
}

size_t aligned_measure(const wchar_t *function, void *block, size_t alignment)
{
    if (!REQUIRE(function, block, L"the block must not be NULL") ||
        !valid_alignment(function, alignment))
        return SIZE_MAX;
    struct header header;
    const struct debug_runtime *debug = identify(function, block, &header);
    return debug ? debug->measure(block, FAMILY_ALIGNED) : header.size;
}

__attribute__((noinline)) static void release_unattached(const wchar_t *function, void *block,
                                                         const struct origin *origin)
{
    struct header header;
    const struct debug_runtime *debug = identify(function, block, &header);
    if (debug) {
        debug->release(block, FAMILY_ALIGNED, origin);
        return;
    }
    cache_open();
    block_release(block, header);
}

void aligned_release(const wchar_t *function, void *block, const struct origin *origin)
{
    const struct debug_runtime *debug = debug_found;
    if (block && debug)
        debug->release(block, FAMILY_ALIGNED, origin);
    else if (block)
        release_unattached(function, block, origin);
}
