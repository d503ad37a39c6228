/* _wsystem, which Windows declares in <process.h> and in <stdlib.h>. */
#ifndef MSVCCOMPAT_COMMAND_H
#define MSVCCOMPAT_COMMAND_H
#pragma GCC system_header

#include <msvccompat/full.h>

MSVCCOMPAT_BEGIN

MSVCCOMPAT_API int _wsystem(const wchar_t *__command) MSVCCOMPAT_CRT(_wsystem);

MSVCCOMPAT_END

#endif
