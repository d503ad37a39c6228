/* operator new and operator delete, written in C so that C programs do not gain libstdc++. */
#ifndef DEBUG_INTERPOSE_OPERATORS_H
#define DEBUG_INTERPOSE_OPERATORS_H

#include "debug/interpose/interpose.h"

/* The pieces of the mangled names. */
#define NEW "_Znw" MANGLED_SIZE_T
#define NEW_ARRAY "_Zna" MANGLED_SIZE_T
#define DELETE "_ZdlPv"
#define DELETE_ARRAY "_ZdaPv"
#define SIZED MANGLED_SIZE_T
#define ALIGNED "St11align_val_t"
#define NOTHROW "RKSt9nothrow_t"
#define TYPE_FILE_LINE "iPKci"

/* The four operators that all the others are defined in terms of. */
enum form { FORM_SINGLE, FORM_ARRAY, FORM_ALIGNED, FORM_ALIGNED_ARRAY };

static inline bool is_aligned(enum form form)
{
    return form == FORM_ALIGNED || form == FORM_ALIGNED_ARRAY;
}

static inline enum family family_of(enum form form)
{
    return form == FORM_ARRAY || form == FORM_ALIGNED_ARRAY ? FAMILY_NEW_ARRAY : FAMILY_NEW;
}

/* These call whichever definition the process uses. The alignment is ignored by the forms that
   have none. The origin is recorded if the block turns out to be on the debug heap. */
void *operator_new(enum form form, size_t size, size_t alignment, const struct origin *origin);
void operator_delete(enum form form, void *block, size_t alignment, const struct origin *origin);

static inline void *call_new(compat_function function, enum form form, size_t size,
                             size_t alignment)
{
    return is_aligned(form) ? ((void *(*)(size_t, size_t))function)(size, alignment)
                            : ((void *(*)(size_t))function)(size);
}

static inline void call_delete(compat_function function, enum form form, void *block,
                               size_t alignment)
{
    if (is_aligned(form))
        ((void (*)(void *, size_t))function)(block, alignment);
    else
        ((void (*)(void *))function)(block);
}

#endif
