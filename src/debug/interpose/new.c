/* Every replaceable operator new.

   The standard defines new[] and the nothrow forms in terms of plain new. So if the program has
   replaced that, they call it; if not, they skip it, to keep their own caller as the call site. */
#include <config.h>

#include "debug/interpose/replacement.h"

#include "cxx.h"
#include "cxx_catch.h"
#include "cxx_runtime.h"
#include "runtime/format/notice.h"
#include "runtime/handler/handler.h"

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

/* One form may call another by its exported name, and so arrive back here. It is still the first
   caller whose C++ runtime must deal with a failure. */
static COMPAT_THREAD_LOCAL const void *first_caller;

static void *forward(compat_function replacement, enum form form, size_t size, size_t alignment,
                     const struct origin *origin)
{
    if (!first_caller)
        first_caller = origin->caller;
    void *block = call_new(replacement, form, size, alignment);
    first_caller = NULL;
    return block;
}

/* Runs the handler that was set last. Microsoft's is asked directly, so that it learns the size. */
static bool run_new_handler(size_t size, const void *caller)
{
    struct cxx_runtime runtime;
    compat_cxx_runtime_for(caller, compat_cxx_has_handler, &runtime);
    const compat_function handler = compat_cxx_get_new_handler(&runtime);
    if (msvccompat_new_handler_applies(runtime.parts[CXX_SET_NEW_HANDLER], handler))
        return _callnewh(size);
    if (handler)
        handler();
    return handler != NULL;
}

/* After a failed attempt: NULL once no handler asks for another. */
static void *retry(enum form form, size_t size, size_t alignment, const struct origin *origin,
                   const void *caller)
{
    void *block = NULL;
    while (!block && run_new_handler(size, caller))
        block = attempt(form, size, alignment, origin);
    if (!block)
        errno = ENOMEM;
    return block;
}

__attribute__((cold, noinline)) static void *
retry_or_throw(enum form form, size_t size, size_t alignment, const struct origin *origin)
{
    const void *caller = first_caller ? first_caller : origin->caller;
    first_caller = NULL;
    void *block = retry(form, size, alignment, origin, caller);
    if (block)
        return block;
    compat_cxx_throw_bad_alloc(caller);
    compat_cxx_load_runtime();
    compat_cxx_throw_bad_alloc(caller);
    notice("operator new is out of memory, and no C++ runtime is there to throw std::bad_alloc");
    abort();
}

static void *allocate(enum form form, size_t size, size_t alignment, const struct origin *origin)
{
    void *block = attempt(form, size, alignment, origin);
    return block ? block : retry_or_throw(form, size, alignment, origin);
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
    return replacement ? forward(replacement, form, size, alignment, origin)
                       : allocate(form, size, alignment, origin);
}

void *operator_new(enum form form, size_t size, size_t alignment, const struct origin *origin)
{
    const compat_function replacement = replacement_of(definitions, form);
    if (!replacement)
        return allocate(form, size, alignment, origin);
    void *block = forward(replacement, form, size, alignment, origin);
    if (origin->type != _UNKNOWN_BLOCK)
        heap_relabel(block, origin);
    return block;
}

struct call {
    enum form form;
    size_t size, alignment;
    const struct origin *origin;
};

/* The part of a nothrow form in which a replacement or a handler may throw. */
static void *continue_nothrow(void *context)
{
    const struct call *call = context;
    return replacement_of(definitions, call->form)
               ? operator_new(call->form, call->size, call->alignment, call->origin)
               : retry(call->form, call->size, call->alignment, call->origin, call->origin->caller);
}

static void *allocate_nothrow(const char *name, enum form form, size_t size, size_t alignment,
                              const void *tag, const struct origin *origin)
{
    void *block = replacement_of(definitions, form) ? NULL : attempt(form, size, alignment, origin);
    if (block)
        return block;
    /* Where C cannot catch, a shared runtime's own form does, around a call of the throwing one. */
    static _Atomic compat_function catchers[FORM_ALIGNED_ARRAY + 1];
    if (!COMPAT_CXX_CAN_CATCH && !catchers[form])
        catchers[form] = compat_cxx_export(name);
    const compat_function catcher = catchers[form];
    if (!catcher)
        return compat_cxx_catch(continue_nothrow, &(struct call){form, size, alignment, origin});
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
