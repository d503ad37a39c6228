/* The <malloc.h> underneath, and what the full profile adds to it. */
#ifndef MSVCCOMPAT_FULL_MALLOC_H
#define MSVCCOMPAT_FULL_MALLOC_H
#pragma GCC system_header

#include_next <malloc.h>

#include <msvccompat/full.h>

#if __has_include(<alloca.h>)
#include <alloca.h>
#endif
#ifndef alloca
#define alloca(size) __builtin_alloca(size)
#endif

/* As on Windows, these are the aligned routines, and either pair frees the other's blocks. */
#define _mm_malloc _aligned_malloc
#define _mm_free _aligned_free

#endif
