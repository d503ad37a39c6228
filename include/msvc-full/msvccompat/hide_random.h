/* Keeps POSIX's random out of the system's <stdlib.h>, until the macro is popped. Windows programs
   use that name for their own ends, and the function's results exceed this profile's RAND_MAX. */
#pragma GCC system_header

#pragma push_macro("random")
#if !defined MSVCCOMPAT_SYSTEM_STDIO && !defined MSVCCOMPAT_NO_IMPLICIT
#undef random
#define random msvccompat_hidden_random
#endif
