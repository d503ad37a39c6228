/* The system's <assert.h>, with an assert that ignores arguments after the first, as MSVC does.
   Like any <assert.h>, it follows NDEBUG anew each time that it is read. */
#pragma GCC system_header

#include_next <assert.h>

#if !defined __ASSEMBLER__ && !defined MSVCCOMPAT_NO_IMPLICIT
#include <msvccompat/assertion.h>

#undef assert
#ifdef NDEBUG
#define assert(...) ((void)0)
#else
#define assert(...)                                                                                \
    (MSVCCOMPAT_CONDITION(__VA_ARGS__) ? (void)0 : _assert(#__VA_ARGS__, __FILE__, __LINE__))
#endif
#endif
