/* What MSVC's streams and containers bring with them, and programs use without asking. It waits
   until the header that the program asked for is complete, so that none is read half way through
   another. */
#if !defined MSVCCOMPAT_FULL_CXX_HABITS_H && !defined MSVCCOMPAT_IN_CXX_LIBRARY &&                 \
    !defined MSVCCOMPAT_NO_IMPLICIT
#define MSVCCOMPAT_FULL_CXX_HABITS_H
#pragma GCC system_header

#include <msvccompat/cxx_enter.h>

#include <algorithm>
#include <cctype>
#include <cerrno>
#include <cfloat>
#include <climits>
#include <clocale>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <cwchar>
#include <iterator>
#include <limits>
#include <memory>
#include <stdexcept>
#include <string>
#include <typeinfo>
#include <utility>
#if __cplusplus >= 201103L
#include <cstdint>
#endif

#include <malloc.h>
#include <share.h>

#include <msvccompat/cxx_leave.h>

/* Last, because with _CRTDBG_MAP_ALLOC it defines macros that must stay. */
#include <crtdbg.h>

#endif
