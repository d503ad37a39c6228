/* The system's <string.h>, and what Windows adds to it, wide functions included. */
#pragma GCC system_header

#include_next <string.h>

#if !defined MSVCCOMPAT_NO_IMPLICIT && !defined MSVCCOMPAT_STRING_H
#define MSVCCOMPAT_STRING_H
#include <wchar.h>

#include "msvccompat/standard_names.h"
#endif
