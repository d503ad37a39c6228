/* The rules of the _aligned_ functions, and the choice between a release and a debug block. */
#include <config.h>

#include "aligned/aligned.h"

#include "aligned/block.h"
#include "core/notice.h"
#include "core/options.h"
#include "handler/handler.h"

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
static const struct debug_runtime *identify(const wchar_t *function, const void *block,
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

static void *try_resize(const wchar_t *function, void *block, const struct request *request)
{
    struct header header;
    const struct debug_runtime *debug =
        block ? identify(function, block, &header) : debug_attached();
    if (debug)
        return block ? debug->resize(block, request) : debug->allocate(request);
    void *resized = block ? block_resize(block, header, request->shape, request->zeroed)
                          : block_allocate(request->shape, request->zeroed);
    if (!resized)
        errno = ENOMEM;
    return resized;
}

void *aligned_resize(const wchar_t *function, void *block, struct shape shape, bool zeroed,
                     const struct origin *origin)
{
    if (!valid_alignment(function, shape.alignment))
        return NULL;
    if (block && shape.size == 0) {
        aligned_release(function, block, origin);
        return NULL;
    }
    if (!REQUIRE(function, shape.offset == 0 || shape.offset < shape.size,
                 L"the offset must be 0 or less than the size"))
        return NULL;

    const struct request request = {shape, origin, FAMILY_ALIGNED, zeroed};
    void *resized;
    do
        resized = try_resize(function, block, &request);
    while (!resized && errno == ENOMEM && retry_allocation(shape.size));
    return resized;
}

void *aligned_allocate(const wchar_t *function, size_t size, size_t alignment,
                       const struct origin *origin)
{
    if (!valid_alignment(function, alignment) ||
        !REQUIRE(function, size != 0 || zero_size_allowed(),
                 L"the size must not be 0 (MSVCCOMPAT_OPTIONS=zero_size=allow permits it)"))
        return NULL;
    return aligned_resize(function, NULL, (struct shape){size, alignment, 0}, false, origin);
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

void aligned_release(const wchar_t *function, void *block, const struct origin *origin)
{
    if (!block)
        return;
    struct header header;
    const struct debug_runtime *debug = identify(function, block, &header);
    if (debug) {
        debug->release(block, FAMILY_ALIGNED, origin);
        return;
    }
    cache_open();
    block_release(block, header);
}
