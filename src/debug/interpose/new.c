/* Every replaceable operator new.

   The standard defines new[] and the nothrow forms in terms of plain new. So if the program has
   replaced that, they call it; if not, they skip it, to keep their own caller as the call site. */
#include <config.h>

#include "debug/interpose/replacement.h"

#include "cxx.h"
#include "runtime/format/notice.h"

#include <new.h>

static void *attempt(enum form form, size_t size, size_t alignment, const struct origin *origin)
{
    if (!is_aligned(form) || alignment < COMPAT_MALLOC_ALIGNMENT)
        alignment = COMPAT_MALLOC_ALIGNMENT;
    if (heap_owns_malloc())
        return heap_allocate(
            &(struct request){{size, alignment, 0}, origin, family_of(form), false});
    size += size == 0;
    return is_aligned(form) ? backing_allocator.memalign(alignment, size)
                            : backing_allocator.malloc(size);
}

/* Microsoft's handler is asked directly, so that it learns the size. */
static bool run_new_handler(size_t size)
{
    if (_query_new_handler())
        return _callnewh(size);
    const compat_function handler = compat_cxx_get_new_handler();
    if (handler)
        handler();
    return handler != NULL;
}

static void *allocate(enum form form, size_t size, size_t alignment, const struct origin *origin)
{
    do {
        void *block = attempt(form, size, alignment, origin);
        if (block)
            return block;
    } while (run_new_handler(size));
    compat_cxx_throw_bad_alloc();
    notice("operator new is out of memory, and no C++ runtime is there to throw std::bad_alloc");
    abort();
}

static void *allocate_array(enum form form, size_t size, size_t alignment,
                            const struct origin *origin);

BASIC_OPERATOR(NEW, void *, new_single, (size_t size))
{
    return allocate(FORM_SINGLE, size, 0, PLAIN_ORIGIN);
}

BASIC_OPERATOR(NEW_ARRAY, void *, new_array, (size_t size))
{
    return allocate_array(FORM_ARRAY, size, 0, PLAIN_ORIGIN);
}

BASIC_OPERATOR(NEW ALIGNED, void *, new_aligned, (size_t size, size_t alignment))
{
    return allocate(FORM_ALIGNED, size, alignment, PLAIN_ORIGIN);
}

BASIC_OPERATOR(NEW_ARRAY ALIGNED, void *, new_aligned_array, (size_t size, size_t alignment))
{
    return allocate_array(FORM_ALIGNED_ARRAY, size, alignment, PLAIN_ORIGIN);
}

static const struct definition definitions[] = {
    [FORM_SINGLE] = DEFINITION(new_single),
    [FORM_ARRAY] = DEFINITION(new_array),
    [FORM_ALIGNED] = DEFINITION(new_aligned),
    [FORM_ALIGNED_ARRAY] = DEFINITION(new_aligned_array),
};

static void *allocate_array(enum form form, size_t size, size_t alignment,
                            const struct origin *origin)
{
    const compat_function replacement = replacement_of(definitions, single_form(form));
    return replacement ? call_new(replacement, form, size, alignment)
                       : allocate(form, size, alignment, origin);
}

void *operator_new(enum form form, size_t size, size_t alignment, const struct origin *origin)
{
    const compat_function replacement = replacement_of(definitions, form);
    if (!replacement)
        return allocate(form, size, alignment, origin);
    void *block = call_new(replacement, form, size, alignment);
    if (origin->type != _UNKNOWN_BLOCK)
        heap_relabel(block, origin);
    return block;
}

/* C cannot catch what a handler or a replacement throws. When either is involved, the runtime's
   own nothrow form does the work, by calling the throwing one. */
static void *allocate_nothrow(const char *name, enum form form, size_t size, size_t alignment,
                              const void *tag, const struct origin *origin)
{
    static _Atomic compat_function catchers[FORM_ALIGNED_ARRAY + 1];
    if (!replacement_of(definitions, form)) {
        void *block = attempt(form, size, alignment, origin);
        if (block || (!_query_new_handler() && !compat_cxx_get_new_handler()))
            return block;
    }
    if (!catchers[form])
        catchers[form] = compat_cxx_export(name);
    const compat_function catcher = catchers[form];
    if (!catcher)
        return operator_new(form, size, alignment, origin);
    if (is_aligned(form))
        return ((void *(*)(size_t, size_t, const void *))catcher)(size, alignment, tag);
    return ((void *(*)(size_t, const void *))catcher)(size, tag);
}

EXPORT_AS(NEW NOTHROW, void *, new_nothrow, (size_t size, const void *tag))
{
    return allocate_nothrow(NEW NOTHROW, FORM_SINGLE, size, 0, tag, PLAIN_ORIGIN);
}

EXPORT_AS(NEW_ARRAY NOTHROW, void *, new_array_nothrow, (size_t size, const void *tag))
{
    return allocate_nothrow(NEW_ARRAY NOTHROW, FORM_ARRAY, size, 0, tag, PLAIN_ORIGIN);
}

EXPORT_AS(NEW ALIGNED NOTHROW, void *, new_aligned_nothrow,
          (size_t size, size_t alignment, const void *tag))
{
    return allocate_nothrow(NEW ALIGNED NOTHROW, FORM_ALIGNED, size, alignment, tag, PLAIN_ORIGIN);
}

EXPORT_AS(NEW_ARRAY ALIGNED NOTHROW, void *, new_aligned_array_nothrow,
          (size_t size, size_t alignment, const void *tag))
{
    return allocate_nothrow(NEW_ARRAY ALIGNED NOTHROW, FORM_ALIGNED_ARRAY, size, alignment, tag,
                            PLAIN_ORIGIN);
}
