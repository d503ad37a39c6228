/* What Windows adds to <string.h> and <wchar.h>: checked copies, comparisons and duplicates. */
#ifndef MSVCCOMPAT_TEXT_H
#define MSVCCOMPAT_TEXT_H
#pragma GCC system_header

#include "base.h"

#ifndef _NLSCMPERROR
#define _NLSCMPERROR 0x7FFFFFFF
#endif

MSVCCOMPAT_BEGIN

#ifndef strcpy_s
MSVCCOMPAT_API errno_t strcpy_s(char *__target, rsize_t __size, const char *__source);
MSVCCOMPAT_OVERLOAD(errno_t, strcpy_s, char, (const char *__source), (__source))
#endif
#ifndef strncpy_s
MSVCCOMPAT_API errno_t strncpy_s(char *__target, rsize_t __size, const char *__source,
                                 rsize_t __count);
MSVCCOMPAT_OVERLOAD(errno_t, strncpy_s, char, (const char *__source, rsize_t __count),
                    (__source, __count))
#endif
#ifndef strcat_s
MSVCCOMPAT_API errno_t strcat_s(char *__target, rsize_t __size, const char *__source);
MSVCCOMPAT_OVERLOAD(errno_t, strcat_s, char, (const char *__source), (__source))
#endif
#ifndef strncat_s
MSVCCOMPAT_API errno_t strncat_s(char *__target, rsize_t __size, const char *__source,
                                 rsize_t __count);
MSVCCOMPAT_OVERLOAD(errno_t, strncat_s, char, (const char *__source, rsize_t __count),
                    (__source, __count))
#endif
#ifndef strnlen_s
MSVCCOMPAT_API size_t strnlen_s(const char *__text, size_t __size);
#endif
#ifndef strtok_s
MSVCCOMPAT_API char *strtok_s(char *__text, const char *__delimiters, char **__context);
#endif
#ifndef memcpy_s
MSVCCOMPAT_API errno_t memcpy_s(void *__target, rsize_t __size, const void *__source,
                                rsize_t __count);
#endif
#ifndef memmove_s
MSVCCOMPAT_API errno_t memmove_s(void *__target, rsize_t __size, const void *__source,
                                 rsize_t __count);
#endif
#ifndef _stricmp
MSVCCOMPAT_API int _stricmp(const char *__left, const char *__right);
#endif
#ifndef _strnicmp
MSVCCOMPAT_API int _strnicmp(const char *__left, const char *__right, size_t __count);
#endif
#ifndef _strdup
MSVCCOMPAT_API MSVCCOMPAT_RESTRICT char *_strdup(const char *__text);
#endif

#ifndef wcscpy_s
MSVCCOMPAT_API errno_t wcscpy_s(wchar_t *__target, rsize_t __size, const wchar_t *__source);
MSVCCOMPAT_OVERLOAD(errno_t, wcscpy_s, wchar_t, (const wchar_t *__source), (__source))
#endif
#ifndef wcsncpy_s
MSVCCOMPAT_API errno_t wcsncpy_s(wchar_t *__target, rsize_t __size, const wchar_t *__source,
                                 rsize_t __count);
MSVCCOMPAT_OVERLOAD(errno_t, wcsncpy_s, wchar_t, (const wchar_t *__source, rsize_t __count),
                    (__source, __count))
#endif
#ifndef wcscat_s
MSVCCOMPAT_API errno_t wcscat_s(wchar_t *__target, rsize_t __size, const wchar_t *__source);
MSVCCOMPAT_OVERLOAD(errno_t, wcscat_s, wchar_t, (const wchar_t *__source), (__source))
#endif
#ifndef wcsncat_s
MSVCCOMPAT_API errno_t wcsncat_s(wchar_t *__target, rsize_t __size, const wchar_t *__source,
                                 rsize_t __count);
MSVCCOMPAT_OVERLOAD(errno_t, wcsncat_s, wchar_t, (const wchar_t *__source, rsize_t __count),
                    (__source, __count))
#endif
#ifndef wcsnlen_s
MSVCCOMPAT_API size_t wcsnlen_s(const wchar_t *__text, size_t __size);
#endif
#ifndef wcstok_s
MSVCCOMPAT_API wchar_t *wcstok_s(wchar_t *__text, const wchar_t *__delimiters, wchar_t **__context);
#endif
#ifndef wmemcpy_s
MSVCCOMPAT_API errno_t wmemcpy_s(wchar_t *__target, rsize_t __size, const wchar_t *__source,
                                 rsize_t __count);
#endif
#ifndef wmemmove_s
MSVCCOMPAT_API errno_t wmemmove_s(wchar_t *__target, rsize_t __size, const wchar_t *__source,
                                  rsize_t __count);
#endif
#ifndef _wcsicmp
MSVCCOMPAT_API int _wcsicmp(const wchar_t *__left, const wchar_t *__right);
#endif
#ifndef _wcsnicmp
MSVCCOMPAT_API int _wcsnicmp(const wchar_t *__left, const wchar_t *__right, size_t __count);
#endif
#ifndef _wcsdup
MSVCCOMPAT_API MSVCCOMPAT_RESTRICT wchar_t *_wcsdup(const wchar_t *__text);
#endif

MSVCCOMPAT_END

#endif
