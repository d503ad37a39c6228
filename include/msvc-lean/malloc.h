/* Microsoft's <malloc.h> and no other of its names, on top of the system's where there is one. */
#ifndef MSVCCOMPAT_LEAN_MALLOC_H
#define MSVCCOMPAT_LEAN_MALLOC_H
#pragma GCC system_header

#include <stdlib.h>
#if __has_include_next(<malloc.h>) && !defined MSVCCOMPAT_NO_SYSTEM_MALLOC_H
#include_next <malloc.h>
#endif

#include "../msvc/msvccompat/heap.h"

#endif
