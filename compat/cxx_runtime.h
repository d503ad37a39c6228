/* Finds the C++ runtime that serves a piece of code. A process can have several: shared or linked
   into a module, libstdc++ or libc++, exported or hidden. A static one has only the parts that its
   module uses. These take the loader's list lock, and are too slow for a common path. */
#ifndef COMPAT_CXX_RUNTIME_H
#define COMPAT_CXX_RUNTIME_H

#include "compat.h"

enum cxx_part {
    CXX_GET_NEW_HANDLER,
    CXX_SET_NEW_HANDLER,
    CXX_THROW_BAD_ALLOC,
    CXX_ALLOCATE_EXCEPTION,
    CXX_THROW,
    CXX_BEGIN_CATCH,
    CXX_END_CATCH,
    CXX_BAD_ALLOC_TYPE,
    CXX_BAD_ALLOC_TABLE,
    CXX_EXCEPTION_TYPE,
    CXX_DERIVED_TYPE_TABLE, /* the virtual table of the type_info of a class with one base */
    CXX_PART_COUNT
};

/* A part that is missing is 0. */
struct cxx_runtime {
    uintptr_t parts[CXX_PART_COUNT];
};

typedef bool (*cxx_runtime_test)(const struct cxx_runtime *runtime);

/* The first runtime that passes the test, in the order in which the loader would bind the caller's
   references, and then any other. If none does, the result is false and has no parts. */
bool compat_cxx_runtime_for(const void *caller, cxx_runtime_test test, struct cxx_runtime *found);

/* The runtime that the address lies in. */
void compat_cxx_runtime_at(uintptr_t address, struct cxx_runtime *found);

/* Visits the caller's runtime and each that exports std::set_new_handler, some more than once. */
void compat_cxx_each_with_handler(const void *caller,
                                  void (*visit)(const struct cxx_runtime *runtime));

/* std::get_new_handler and std::set_new_handler. Without those parts there is no handler. */
bool compat_cxx_has_handler(const struct cxx_runtime *runtime);
compat_function compat_cxx_get_new_handler(const struct cxx_runtime *runtime);
compat_function compat_cxx_set_new_handler(const struct cxx_runtime *runtime,
                                           compat_function handler);

/* cxx_throw.c: throws std::bad_alloc. Returns only when no runtime is found that can. */
void compat_cxx_throw_bad_alloc(const void *caller);

#endif
