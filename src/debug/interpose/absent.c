/* Stands in for the operators where the loader cannot interpose: it calls the runtime's own. */
#include <config.h>

#include "cxx.h"
#include "debug/interpose/operators.h"

void *operator_new(enum form form, size_t size, size_t alignment, const struct origin *origin)
{
    static const char *const names[] = {NEW, NEW_ARRAY, NEW ALIGNED, NEW_ARRAY ALIGNED};
    (void)origin;
    return call_new(compat_cxx_export(names[form]), form, size, alignment);
}

void operator_delete(enum form form, void *block, size_t alignment, const struct origin *origin)
{
    static const char *const names[] = {DELETE, DELETE_ARRAY, DELETE ALIGNED, DELETE_ARRAY ALIGNED};
    (void)origin;
    call_delete(compat_cxx_export(names[form]), form, block, alignment);
}
