/* Microsoft's <malloc.h>, on top of the system's where there is one. */
#ifndef MSVCCOMPAT_MALLOC_H
#define MSVCCOMPAT_MALLOC_H
#pragma GCC system_header

#include <stdlib.h>
#if __has_include_next(<malloc.h>) && !defined MSVCCOMPAT_NO_SYSTEM_MALLOC_H
#include_next <malloc.h>
#endif

#include "msvccompat/base.h"
#include "msvccompat/heap.h"

#endif
