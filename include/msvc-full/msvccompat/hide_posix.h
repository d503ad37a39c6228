/* Keeps two functions that Windows lacks out of the system's headers, until show_posix.h. Programs
   use these names for their own ends, and random would exceed this profile's RAND_MAX. */
#pragma GCC system_header

#pragma push_macro("gamma")
#pragma push_macro("random")
#if !defined MSVCCOMPAT_SYSTEM_STDIO && !defined MSVCCOMPAT_NO_IMPLICIT
#undef gamma
#define gamma msvccompat_hidden_gamma
#undef random
#define random msvccompat_hidden_random
#endif
