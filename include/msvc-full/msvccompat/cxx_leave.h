/* Comes after each header of the C++ library, and undoes cxx_enter.h. */
#pragma GCC system_header

#pragma pop_macro("MSVCCOMPAT_IN_CXX_LIBRARY")
#pragma pop_macro("new")
#pragma pop_macro("malloc")
#pragma pop_macro("calloc")
#pragma pop_macro("realloc")
#pragma pop_macro("free")
#pragma pop_macro("min")
#pragma pop_macro("max")

#include <msvccompat/show_posix.h>
