/* _CRTDBG_MAP_ALLOC, for the functions that return a string on the heap. */
#ifndef MSVCCOMPAT_MAP_STRINGS_H
#define MSVCCOMPAT_MAP_STRINGS_H
#pragma GCC system_header

#ifndef _strdup
#define _strdup(text) _strdup_dbg(text, _NORMAL_BLOCK, __FILE__, __LINE__)
#endif
#ifndef _wcsdup
#define _wcsdup(text) _wcsdup_dbg(text, _NORMAL_BLOCK, __FILE__, __LINE__)
#endif
#ifndef _dupenv_s
#define _dupenv_s(value, count, name)                                                              \
    _dupenv_s_dbg(value, count, name, _NORMAL_BLOCK, __FILE__, __LINE__)
#endif
#ifndef _wdupenv_s
#define _wdupenv_s(value, count, name)                                                             \
    _wdupenv_s_dbg(value, count, name, _NORMAL_BLOCK, __FILE__, __LINE__)
#endif
#ifndef _fullpath
#define _fullpath(buffer, path, size)                                                              \
    _fullpath_dbg(buffer, path, size, _NORMAL_BLOCK, __FILE__, __LINE__)
#endif
#ifndef _wfullpath
#define _wfullpath(buffer, path, size)                                                             \
    _wfullpath_dbg(buffer, path, size, _NORMAL_BLOCK, __FILE__, __LINE__)
#endif
#ifndef _getcwd
#define _getcwd(buffer, size) _getcwd_dbg(buffer, size, _NORMAL_BLOCK, __FILE__, __LINE__)
#endif
#ifndef _wgetcwd
#define _wgetcwd(buffer, size) _wgetcwd_dbg(buffer, size, _NORMAL_BLOCK, __FILE__, __LINE__)
#endif
#ifndef strdup
#define strdup(text) _strdup(text)
#endif
#ifndef wcsdup
#define wcsdup(text) _wcsdup(text)
#endif

#endif
