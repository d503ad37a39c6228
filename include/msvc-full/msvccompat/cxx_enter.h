/* Comes before each header of the C++ library. It hides the macros that MSVC's library withstands
   and the system's does not, until cxx_leave.h. */
#pragma GCC system_header

#pragma push_macro("MSVCCOMPAT_IN_CXX_LIBRARY")
#define MSVCCOMPAT_IN_CXX_LIBRARY

#pragma push_macro("new")
#undef new
#pragma push_macro("malloc")
#undef malloc
#pragma push_macro("calloc")
#undef calloc
#pragma push_macro("realloc")
#undef realloc
#pragma push_macro("free")
#undef free
#pragma push_macro("min")
#undef min
#pragma push_macro("max")
#undef max

#include <msvccompat/hide_posix.h>

/* libstdc++ reads the system's <stdlib.h> directly. */
#include <msvccompat/random.h>
