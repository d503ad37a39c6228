/* <stdio.h> as Visual Studio has it: Microsoft's formats in the plain functions too, narrow and
   wide text on one stream, and the rest of its names. */
#pragma GCC system_header

#if defined __ASSEMBLER__ || defined MSVCCOMPAT_NO_IMPLICIT || defined MSVCCOMPAT_FULL_STDIO_H
#include_next <stdio.h>
#else
#define MSVCCOMPAT_FULL_STDIO_H

/* The system's headers alone, without what the default profile adds. */
#ifndef MSVCCOMPAT_SYSTEM_STDIO
#include "msvccompat/hide_plain.h"
#define MSVCCOMPAT_NO_IMPLICIT
#include_next <stdio.h>
#include_next <wchar.h>
#undef MSVCCOMPAT_NO_IMPLICIT
#include "msvccompat/plain.h"
#endif

#include_next <stdio.h>

#include "msvccompat/scanning.h"
#include "msvccompat/stream_names.h"
#endif
