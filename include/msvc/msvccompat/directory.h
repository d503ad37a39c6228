/* The working directory, which <direct.h> and <crtdbg.h> both need. */
#ifndef MSVCCOMPAT_DIRECTORY_H
#define MSVCCOMPAT_DIRECTORY_H
#pragma GCC system_header

#include "base.h"

MSVCCOMPAT_BEGIN

#ifndef _getcwd
MSVCCOMPAT_API char *_getcwd(char *__buffer, int __size);
#endif
#ifndef _wgetcwd
MSVCCOMPAT_API wchar_t *_wgetcwd(wchar_t *__buffer, int __size);
#endif

MSVCCOMPAT_END

#endif
