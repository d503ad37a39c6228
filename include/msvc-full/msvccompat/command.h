/* system and _wsystem, which Windows declares in <process.h> and in <stdlib.h>. */
#ifndef MSVCCOMPAT_COMMAND_H
#define MSVCCOMPAT_COMMAND_H
#pragma GCC system_header

#include <msvccompat/full.h>

MSVCCOMPAT_BEGIN
MSVCCOMPAT_API int _wsystem(const wchar_t *__command) MSVCCOMPAT_CRT(_wsystem);
MSVCCOMPAT_API int msvccompat_system(const char *__command) MSVCCOMPAT_CRT(system);

int system(const char *__command);

/* A body, because some systems have given the function an assembler name already. */
#if !defined MSVCCOMPAT_SYSTEM_STDIO && !defined system
MSVCCOMPAT_INLINE_ONLY int system(const char *__command)
{
    return msvccompat_system(__command);
}
#endif
MSVCCOMPAT_END

#endif
