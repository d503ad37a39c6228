/* rand with Windows' sequence. This comes before the system's declarations: with Clang, std::rand
   would not learn of an assembler name that followed them. */
#if !defined MSVCCOMPAT_FULL_RANDOM_H && !defined MSVCCOMPAT_SYSTEM_STDIO &&                       \
    !defined MSVCCOMPAT_NO_IMPLICIT && !defined __ASSEMBLER__
#define MSVCCOMPAT_FULL_RANDOM_H
#pragma GCC system_header

#include <msvccompat/api.h>

/* In C++ the system's noexcept must be repeated. In C it is an attribute, and need not. */
#if defined __cplusplus && defined __GLIBC__
#define MSVCCOMPAT_AHEAD(name) __THROW MSVCCOMPAT_SYMBOL("msvccompat_crt_" #name)
#else
#define MSVCCOMPAT_AHEAD(name) MSVCCOMPAT_SYMBOL("msvccompat_crt_" #name)
#endif

MSVCCOMPAT_BEGIN
MSVCCOMPAT_API int(rand)(void) MSVCCOMPAT_AHEAD(rand);
MSVCCOMPAT_API void(srand)(unsigned __seed) MSVCCOMPAT_AHEAD(srand);
MSVCCOMPAT_END

#endif
