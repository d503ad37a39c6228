/* Finds out whether the program has its own definition of a basic operator. */
#ifndef DEBUG_INTERPOSE_REPLACEMENT_H
#define DEBUG_INTERPOSE_REPLACEMENT_H

#include "debug/interpose/operators.h"

/* Like EXPORT_AS. The name leads to the definition that the loader chose, and own_NAME to ours. */
#define BASIC_OPERATOR(symbol, result, name, parameters)                                           \
    static result own_##name parameters __attribute__((alias(symbol)));                            \
    EXPORT_AS(symbol, result, name, parameters)

/* Volatile, because the compiler takes an alias and its target for equal. */
struct definition {
    volatile compat_function chosen, own;
};

#define DEFINITION(name)                                                                           \
    {                                                                                              \
        (compat_function)(name), (compat_function)own_##name                                       \
    }

static inline enum form single_form(enum form form)
{
    return is_aligned(form) ? FORM_ALIGNED : FORM_SINGLE;
}

/* The function to call for this form, or NULL if a call would only lead back to the debug heap.
   Valgrind replaces an operator without changing its address, and then owns malloc too. */
static inline compat_function replacement_of(const struct definition *definitions, enum form form)
{
    const struct definition *definition = &definitions[form];
    const struct definition *single = &definitions[single_form(form)];
    const bool ours = definition->chosen == definition->own && single->chosen == single->own;
    return ours && heap_owns_malloc() ? NULL : definition->chosen;
}

#endif
