/* rand with Windows' range and sequence. Programs compute RAND_MAX + 1, and multiply two results.
 */
#if !defined MSVCCOMPAT_FULL_RANDOM_H && !defined MSVCCOMPAT_SYSTEM_STDIO
#define MSVCCOMPAT_FULL_RANDOM_H
#pragma GCC system_header

#include <msvccompat/full.h>

#undef RAND_MAX
#define RAND_MAX 0x7FFF

/* In C++ the system's noexcept must be repeated. In C it is an attribute, and stays. */
#if defined __cplusplus && defined __GLIBC__
#define MSVCCOMPAT_REDECLARE(name) __THROW MSVCCOMPAT_CRT(name)
#else
#define MSVCCOMPAT_REDECLARE(name) MSVCCOMPAT_CRT(name)
#endif

MSVCCOMPAT_BEGIN
MSVCCOMPAT_API int(rand)(void) MSVCCOMPAT_REDECLARE(rand);
MSVCCOMPAT_API void(srand)(unsigned __seed) MSVCCOMPAT_REDECLARE(srand);
MSVCCOMPAT_END

#endif
