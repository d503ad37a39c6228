/* Without _DEBUG, _strdup_dbg and its kin stand for functions whose names the lean profile leaves
   to the project. So they reach the library under other names. */
#ifndef MSVCCOMPAT_LEAN_STRINGS_H
#define MSVCCOMPAT_LEAN_STRINGS_H
#pragma GCC system_header

#include "api.h"

MSVCCOMPAT_BEGIN

MSVCCOMPAT_API char *msvccompat_strdup(const char *) MSVCCOMPAT_SYMBOL("_strdup");
MSVCCOMPAT_API int msvccompat_dupenv(char **, size_t *, const char *)
    MSVCCOMPAT_SYMBOL("_dupenv_s");
MSVCCOMPAT_API int msvccompat_wdupenv(wchar_t **, size_t *, const wchar_t *)
    MSVCCOMPAT_SYMBOL("_wdupenv_s");
MSVCCOMPAT_API char *msvccompat_fullpath(char *, const char *, size_t)
    MSVCCOMPAT_SYMBOL("_fullpath");
MSVCCOMPAT_API wchar_t *msvccompat_wfullpath(wchar_t *, const wchar_t *, size_t)
    MSVCCOMPAT_SYMBOL("_wfullpath");
MSVCCOMPAT_API char *msvccompat_getcwd(char *, int) MSVCCOMPAT_SYMBOL("_getcwd");
MSVCCOMPAT_API wchar_t *msvccompat_wgetcwd(wchar_t *, int) MSVCCOMPAT_SYMBOL("_wgetcwd");

/* Another library's _wcsdup may come first in the link, and take 16-bit text. */
MSVCCOMPAT_API wchar_t *msvccompat_system_wcsdup(const wchar_t *) MSVCCOMPAT_SYMBOL("wcsdup");
static __inline__ wchar_t *msvccompat_wcsdup(const wchar_t *__text)
{
    return __text ? msvccompat_system_wcsdup(__text) : NULL;
}

MSVCCOMPAT_END

#ifndef _strdup_dbg
#define _strdup_dbg(text, type, file, line) msvccompat_strdup(text)
#endif
#ifndef _wcsdup_dbg
#define _wcsdup_dbg(text, type, file, line) msvccompat_wcsdup(text)
#endif
#ifndef _dupenv_s_dbg
#define _dupenv_s_dbg(value, count, name, type, file, line) msvccompat_dupenv(value, count, name)
#endif
#ifndef _wdupenv_s_dbg
#define _wdupenv_s_dbg(value, count, name, type, file, line) msvccompat_wdupenv(value, count, name)
#endif
#ifndef _fullpath_dbg
#define _fullpath_dbg(buffer, path, size, type, file, line) msvccompat_fullpath(buffer, path, size)
#endif
#ifndef _wfullpath_dbg
#define _wfullpath_dbg(buffer, path, size, type, file, line)                                       \
    msvccompat_wfullpath(buffer, path, size)
#endif
#ifndef _getcwd_dbg
#define _getcwd_dbg(buffer, size, type, file, line) msvccompat_getcwd(buffer, size)
#endif
#ifndef _wgetcwd_dbg
#define _wgetcwd_dbg(buffer, size, type, file, line) msvccompat_wgetcwd(buffer, size)
#endif

#endif
