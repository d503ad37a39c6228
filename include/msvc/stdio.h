/* The system's <stdio.h>, and what Windows adds to it, wide functions included. */
#pragma GCC system_header

#include_next <stdio.h>

#if !defined MSVCCOMPAT_NO_IMPLICIT && !defined MSVCCOMPAT_STDIO_H
#define MSVCCOMPAT_STDIO_H
#include <wchar.h>

#include "msvccompat/standard_names.h"
#include "msvccompat/streams.h"
#endif
