/* The system's <strings.h>. When <string.h> brings it in, that is without POSIX's function index,
   because Windows programs have variables of that name. */
#pragma GCC system_header

#if (defined _STRING_H || defined _STRING_H_) && !defined index && !defined MSVCCOMPAT_NO_IMPLICIT
#define index msvccompat_index
#include_next <strings.h>
#undef index
#else
#include_next <strings.h>
#endif
