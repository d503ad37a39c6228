/* Keeps the optimiser from deleting an allocation that looks unused, or from assuming that it calls
   no hook. This folder is on the include path of every profile's debug package, and adds no name.

   -fno-builtin-malloc would do the same, but it also takes away the type that the compiler gives an
   undeclared malloc, and the pointer then loses its upper half. */
#ifndef MSVCCOMPAT_KEEP_H
#define MSVCCOMPAT_KEEP_H
#pragma GCC system_header

#include "../../msvc/msvccompat/api.h"

#define MSVCCOMPAT_KEEP(result, name, parameters, arguments)                                       \
    MSVCCOMPAT_INLINE_ONLY result name parameters                                                  \
    {                                                                                              \
        MSVCCOMPAT_REAL(result, name, parameters);                                                 \
        return __function arguments;                                                               \
    }

#endif
