/* What Windows adds to <stdlib.h> and <cstdlib>. */
#ifndef MSVCCOMPAT_UTILITIES_H
#define MSVCCOMPAT_UTILITIES_H
#pragma GCC system_header

#include "allocation.h"
#include "base.h"
#include "handler.h"

#ifndef _MAX_PATH
#define _MAX_PATH 260
#endif

#ifndef _WRITE_ABORT_MSG
#define _WRITE_ABORT_MSG 0x1
#endif
#ifndef _CALL_REPORTFAULT
#define _CALL_REPORTFAULT 0x2
#endif

#ifndef _OUT_TO_DEFAULT
#define _OUT_TO_DEFAULT 0
#endif
#ifndef _OUT_TO_STDERR
#define _OUT_TO_STDERR 1
#endif
#ifndef _OUT_TO_MSGBOX
#define _OUT_TO_MSGBOX 2
#endif
#ifndef _REPORT_ERRMODE
#define _REPORT_ERRMODE 3
#endif

#ifndef _countof
#ifdef __cplusplus
/* Refuses a pointer, as on Windows. */
extern "C++" template <typename _Element, size_t __size>
char (&msvccompat_countof(_Element (&)[__size]))[__size];
#define _countof(array) (sizeof(msvccompat_countof(array)))
#else
#define _countof(array) (sizeof(array) / sizeof((array)[0]))
#endif
#endif

MSVCCOMPAT_BEGIN

#ifndef _set_abort_behavior
MSVCCOMPAT_API unsigned int _set_abort_behavior(unsigned int __flags, unsigned int __mask);
#endif
#ifndef _set_error_mode
MSVCCOMPAT_API int _set_error_mode(int __mode);
#endif

#ifndef _dupenv_s
MSVCCOMPAT_API errno_t _dupenv_s(char **__value, size_t *__count, const char *__name);
#endif
#ifndef _wdupenv_s
MSVCCOMPAT_API errno_t _wdupenv_s(wchar_t **__value, size_t *__count, const wchar_t *__name);
#endif
#ifndef _fullpath
MSVCCOMPAT_API char *_fullpath(char *__buffer, const char *__path, size_t __size);
#endif
#ifndef _wfullpath
MSVCCOMPAT_API wchar_t *_wfullpath(wchar_t *__buffer, const wchar_t *__path, size_t __size);
#endif

MSVCCOMPAT_END

#endif
