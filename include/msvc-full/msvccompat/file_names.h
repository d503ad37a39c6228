/* Removing and renaming files, which Windows declares in <io.h> and in <stdio.h>. */
#ifndef MSVCCOMPAT_FILE_NAMES_H
#define MSVCCOMPAT_FILE_NAMES_H
#pragma GCC system_header

#include <msvccompat/full.h>

MSVCCOMPAT_BEGIN

MSVCCOMPAT_API int _unlink(const char *__path) MSVCCOMPAT_CRT(_unlink);
MSVCCOMPAT_API int _wunlink(const wchar_t *__path) MSVCCOMPAT_CRT(_wunlink);
MSVCCOMPAT_API int _wremove(const wchar_t *__path) MSVCCOMPAT_CRT(_wremove);
MSVCCOMPAT_API int _wrename(const wchar_t *__from, const wchar_t *__to) MSVCCOMPAT_CRT(_wrename);

MSVCCOMPAT_END

#endif
