/* Microsoft's <direct.h>: making, removing and entering directories. */
#ifndef MSVCCOMPAT_FULL_DIRECT_H
#define MSVCCOMPAT_FULL_DIRECT_H
#pragma GCC system_header

#include_next <direct.h>
#include <msvccompat/posix_name.h>

MSVCCOMPAT_BEGIN

MSVCCOMPAT_API int _mkdir(const char *__path) MSVCCOMPAT_CRT(_mkdir);
MSVCCOMPAT_API int _wmkdir(const wchar_t *__path) MSVCCOMPAT_CRT(_wmkdir);
MSVCCOMPAT_API int _rmdir(const char *__path) MSVCCOMPAT_CRT(_rmdir);
MSVCCOMPAT_API int _wrmdir(const wchar_t *__path) MSVCCOMPAT_CRT(_wrmdir);
MSVCCOMPAT_API int _chdir(const char *__path) MSVCCOMPAT_CRT(_chdir);
MSVCCOMPAT_API int _wchdir(const wchar_t *__path) MSVCCOMPAT_CRT(_wchdir);

int chdir(const char *__path) MSVCCOMPAT_AS_POSIX;
int rmdir(const char *__path) MSVCCOMPAT_AS_POSIX;
char *getcwd(char *__buffer, size_t __size) MSVCCOMPAT_AS_POSIX;

MSVCCOMPAT_END

/* Microsoft's mkdir has one argument. With two, it stays the system's. */
#ifdef __cplusplus
extern "C++" MSVCCOMPAT_API int mkdir(const char *__path) MSVCCOMPAT_CRT(_mkdir);
#elif !defined mkdir
#define MSVCCOMPAT_THIRD(first, second, third, ...) third
#define mkdir(...) MSVCCOMPAT_THIRD(__VA_ARGS__, mkdir, _mkdir, none)(__VA_ARGS__)
#endif

#endif
