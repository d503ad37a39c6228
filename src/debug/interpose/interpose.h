/* How the debug library defines functions that belong to the C and C++ runtimes. */
#ifndef DEBUG_INTERPOSE_INTERPOSE_H
#define DEBUG_INTERPOSE_INTERPOSE_H

#include "debug/heap/debug_heap.h"
#include "debug/heap/startup.h"

/* Starts the definition of a function with the given symbol. Its name in C is a different one, so
   that the macros, inline versions and attributes in the system's headers do not apply. */
#define EXPORT_AS(symbol, result, name, parameters)                                                \
    MSVCCOMPAT_API result name parameters __asm__(COMPAT_SYMBOL(symbol));                          \
    result name parameters

#define REPLACE(result, name, parameters) EXPORT_AS(#name, result, replaced_##name, parameters)

/* Like REPLACE, and next_NAME() gives the definition that is hidden. It is looked up at start-up,
   because a later dlsym would discard the program's pending dlerror. */
#define WRAP(result, name, parameters)                                                             \
    typedef result name##_function parameters;                                                     \
    static name##_function *next_##name(void)                                                      \
    {                                                                                              \
        static _Atomic compat_function next;                                                       \
        if (!next)                                                                                 \
            next = compat_next_function(#name);                                                    \
        return (name##_function *)next;                                                            \
    }                                                                                              \
    __attribute__((constructor)) static void find_next_##name(void)                                \
    {                                                                                              \
        next_##name();                                                                             \
    }                                                                                              \
    REPLACE(result, name, parameters)

/* handover.c: each returns its first argument. */
void *handed_over(void *block, const struct origin *origin);
int handed_over_text(int length, char *const *text, const struct origin *origin);
int handed_over_list(int count, void **const *list, const struct origin *origin);

#endif
