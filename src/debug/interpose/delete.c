/* Every replaceable operator delete. As with new, the derived forms call the program's own
   definition of a basic one if it has one. */
#include <config.h>

#include "debug/interpose/replacement.h"

#include "debug/heap/settings.h"

static void release(enum form form, void *block, const struct origin *origin)
{
    if (!heap_owns_malloc())
        backing_allocator.free(block);
    else if (block)
        heap_release(block, family_of(form), origin);
}

static void release_array(enum form form, void *block, size_t alignment,
                          const struct origin *origin);

BASIC_OPERATOR(DELETE, void, delete_single, (void *block))
{
    release(FORM_SINGLE, block, PLAIN_ORIGIN);
}

BASIC_OPERATOR(DELETE_ARRAY, void, delete_array, (void *block))
{
    release_array(FORM_ARRAY, block, 0, PLAIN_ORIGIN);
}

BASIC_OPERATOR(DELETE ALIGNED, void, delete_aligned, (void *block, size_t alignment))
{
    (void)alignment;
    release(FORM_SINGLE, block, PLAIN_ORIGIN);
}

BASIC_OPERATOR(DELETE_ARRAY ALIGNED, void, delete_aligned_array, (void *block, size_t alignment))
{
    release_array(FORM_ALIGNED_ARRAY, block, alignment, PLAIN_ORIGIN);
}

static const struct definition definitions[] = {
    [FORM_SINGLE] = DEFINITION(delete_single),
    [FORM_ARRAY] = DEFINITION(delete_array),
    [FORM_ALIGNED] = DEFINITION(delete_aligned),
    [FORM_ALIGNED_ARRAY] = DEFINITION(delete_aligned_array),
};

static void release_array(enum form form, void *block, size_t alignment,
                          const struct origin *origin)
{
    const compat_function replacement = replacement_of(definitions, single_form(form));
    if (replacement)
        call_delete(replacement, form, block, alignment);
    else
        release(form, block, origin);
}

void operator_delete(enum form form, void *block, size_t alignment, const struct origin *origin)
{
    const compat_function replacement = replacement_of(definitions, form);
    if (replacement)
        call_delete(replacement, form, block, alignment);
    else
        release(form, block, origin);
}

static void release_sized(enum form form, void *block, size_t size, size_t alignment,
                          const struct origin *origin)
{
    if (settings_strict && !replacement_of(definitions, form))
        heap_check_size(block, size, family_of(form), origin);
    operator_delete(form, block, alignment, origin);
}

EXPORT_AS(DELETE SIZED, void, delete_sized, (void *block, size_t size))
{
    release_sized(FORM_SINGLE, block, size, 0, PLAIN_ORIGIN);
}

EXPORT_AS(DELETE NOTHROW, void, delete_nothrow, (void *block, const void *tag))
{
    (void)tag;
    operator_delete(FORM_SINGLE, block, 0, PLAIN_ORIGIN);
}

EXPORT_AS(DELETE_ARRAY SIZED, void, delete_array_sized, (void *block, size_t size))
{
    release_sized(FORM_ARRAY, block, size, 0, PLAIN_ORIGIN);
}

EXPORT_AS(DELETE_ARRAY NOTHROW, void, delete_array_nothrow, (void *block, const void *tag))
{
    (void)tag;
    operator_delete(FORM_ARRAY, block, 0, PLAIN_ORIGIN);
}

EXPORT_AS(DELETE SIZED ALIGNED, void, delete_aligned_sized,
          (void *block, size_t size, size_t alignment))
{
    release_sized(FORM_ALIGNED, block, size, alignment, PLAIN_ORIGIN);
}

EXPORT_AS(DELETE ALIGNED NOTHROW, void, delete_aligned_nothrow,
          (void *block, size_t alignment, const void *tag))
{
    (void)tag;
    operator_delete(FORM_ALIGNED, block, alignment, PLAIN_ORIGIN);
}

EXPORT_AS(DELETE_ARRAY SIZED ALIGNED, void, delete_aligned_array_sized,
          (void *block, size_t size, size_t alignment))
{
    release_sized(FORM_ALIGNED_ARRAY, block, size, alignment, PLAIN_ORIGIN);
}

EXPORT_AS(DELETE_ARRAY ALIGNED NOTHROW, void, delete_aligned_array_nothrow,
          (void *block, size_t alignment, const void *tag))
{
    (void)tag;
    operator_delete(FORM_ALIGNED_ARRAY, block, alignment, PLAIN_ORIGIN);
}
