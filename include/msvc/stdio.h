/* The system's <stdio.h>, and what Windows adds to it, wide functions included. */
#pragma GCC system_header

#include_next <stdio.h>

#if !defined MSVCCOMPAT_NO_IMPLICIT && !defined MSVCCOMPAT_STDIO_H
#define MSVCCOMPAT_STDIO_H
#include <wchar.h>

/* A strict dialect hides fileno, and leaves that name to the program. */
#if !defined _fileno && !defined __cplusplus && defined __STRICT_ANSI__ &&                         \
    !defined _POSIX_C_SOURCE && !defined _XOPEN_SOURCE
#include "msvccompat/api.h"
MSVCCOMPAT_API int msvccompat_fileno(FILE *__stream) MSVCCOMPAT_SYMBOL("fileno");
#define _fileno msvccompat_fileno
#endif

#include "msvccompat/standard_names.h"
#include "msvccompat/streams.h"
#endif
