/* The part of <direct.h> that allocates: the working directory. */
#ifndef MSVCCOMPAT_DIRECT_H
#define MSVCCOMPAT_DIRECT_H
#pragma GCC system_header

#include "msvccompat/base.h"

MSVCCOMPAT_BEGIN

#ifndef _getcwd
MSVCCOMPAT_API char *_getcwd(char *__buffer, int __size);
#endif
#ifndef _wgetcwd
MSVCCOMPAT_API wchar_t *_wgetcwd(wchar_t *__buffer, int __size);
#endif

MSVCCOMPAT_END

#endif
