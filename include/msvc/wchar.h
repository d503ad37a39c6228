/* The system's <wchar.h>, and what Windows adds to it. */
#pragma GCC system_header

#include_next <wchar.h>

#if !defined MSVCCOMPAT_NO_IMPLICIT && !defined MSVCCOMPAT_WCHAR_H
#define MSVCCOMPAT_WCHAR_H
#include <stdio.h>

#include "msvccompat/text.h"
#endif
