/* The forms of operator new that take a block type, file and line, and the matching deletes,
   which run when a constructor throws. */
#ifndef MSVCCOMPAT_DEBUG_NEW_H
#define MSVCCOMPAT_DEBUG_NEW_H
#pragma GCC system_header

#include "api.h"

#pragma push_macro("new")
#undef new

/* clang-format off */
#if __cplusplus >= 201103L
#define MSVCCOMPAT_NOEXCEPT noexcept
#else
#define MSVCCOMPAT_NOEXCEPT throw()
#endif

#ifdef _DEBUG
#define MSVCCOMPAT_OPERATOR MSVCCOMPAT_API
#define MSVCCOMPAT_WITHOUT_DEBUG(call) ;
#else
#define MSVCCOMPAT_OPERATOR __inline__ __attribute__((__always_inline__))
#define MSVCCOMPAT_WITHOUT_DEBUG(call) { return call; }
#endif

#define MSVCCOMPAT_OPERATORS(allocate, release)                                                    \
    MSVCCOMPAT_OPERATOR void *operator allocate(size_t __size, int, const char *, int)             \
        MSVCCOMPAT_WITHOUT_DEBUG(::operator allocate(__size))                                      \
    MSVCCOMPAT_OPERATOR void operator release(void *__memory, int, const char *, int)               \
        MSVCCOMPAT_NOEXCEPT MSVCCOMPAT_WITHOUT_DEBUG(::operator release(__memory))

#define MSVCCOMPAT_ALIGNED_OPERATORS(allocate, release)                                            \
    MSVCCOMPAT_OPERATOR void *operator allocate(size_t __size, std::align_val_t __alignment,       \
                                                int, const char *, int)                            \
        MSVCCOMPAT_WITHOUT_DEBUG(::operator allocate(__size, __alignment))                         \
    MSVCCOMPAT_OPERATOR void operator release(void *__memory, std::align_val_t __alignment,         \
                                              int, const char *, int)                              \
        MSVCCOMPAT_NOEXCEPT MSVCCOMPAT_WITHOUT_DEBUG(::operator release(__memory, __alignment))

extern "C++" {
#include <new>

MSVCCOMPAT_OPERATORS(new, delete)
MSVCCOMPAT_OPERATORS(new[], delete[])
#ifdef __cpp_aligned_new
MSVCCOMPAT_ALIGNED_OPERATORS(new, delete)
MSVCCOMPAT_ALIGNED_OPERATORS(new[], delete[])
#endif
}
/* clang-format on */

#pragma pop_macro("new")

#endif
