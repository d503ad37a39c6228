/* Microsoft's <io.h>: files by descriptor and by name. */
#ifndef MSVCCOMPAT_FULL_IO_H
#define MSVCCOMPAT_FULL_IO_H
#pragma GCC system_header

#include_next <io.h>

/* Windows declares open, creat, chmod and umask here too. */
#include <fcntl.h>
#include <msvccompat/file_names.h>
#include <msvccompat/find.h>
#include <share.h>
#include <sys/stat.h>

MSVCCOMPAT_BEGIN

MSVCCOMPAT_API int _open(const char *__path, int __flags, ...) MSVCCOMPAT_CRT(_open);
MSVCCOMPAT_API int _wopen(const wchar_t *__path, int __flags, ...) MSVCCOMPAT_CRT(_wopen);
MSVCCOMPAT_API int _sopen(const char *__path, int __flags, int __sharing, ...)
    MSVCCOMPAT_CRT(_sopen);
MSVCCOMPAT_API int _wsopen(const wchar_t *__path, int __flags, int __sharing, ...)
    MSVCCOMPAT_CRT(_wsopen);
MSVCCOMPAT_API errno_t _sopen_s(int *__descriptor, const char *__path, int __flags, int __sharing,
                                int __permission) MSVCCOMPAT_CRT(_sopen_s);
MSVCCOMPAT_API errno_t _wsopen_s(int *__descriptor, const wchar_t *__path, int __flags,
                                 int __sharing, int __permission) MSVCCOMPAT_CRT(_wsopen_s);
MSVCCOMPAT_API int _creat(const char *__path, int __permission) MSVCCOMPAT_CRT(_creat);
MSVCCOMPAT_API int _wcreat(const wchar_t *__path, int __permission) MSVCCOMPAT_CRT(_wcreat);
MSVCCOMPAT_API int _open_osfhandle(intptr_t __handle, int __flags) MSVCCOMPAT_CRT(_open_osfhandle);
MSVCCOMPAT_API int _pipe(int *__descriptors, unsigned int __size, int __flags)
    MSVCCOMPAT_CRT(_pipe);
MSVCCOMPAT_API int _dup(int __descriptor) MSVCCOMPAT_CRT(_dup);
MSVCCOMPAT_API int _dup2(int __descriptor, int __copy) MSVCCOMPAT_CRT(_dup2);
MSVCCOMPAT_API int _close(int __descriptor) MSVCCOMPAT_CRT(_close);

MSVCCOMPAT_API int _read(int __descriptor, void *__buffer, unsigned int __size)
    MSVCCOMPAT_CRT(_read);
MSVCCOMPAT_API int _write(int __descriptor, const void *__buffer, unsigned int __size)
    MSVCCOMPAT_CRT(_write);
MSVCCOMPAT_API int _setmode(int __descriptor, int __mode) MSVCCOMPAT_CRT(_setmode);
MSVCCOMPAT_API int _commit(int __descriptor) MSVCCOMPAT_CRT(_commit);
MSVCCOMPAT_API int _isatty(int __descriptor) MSVCCOMPAT_CRT(_isatty);
MSVCCOMPAT_API int _locking(int __descriptor, int __action, long __size) MSVCCOMPAT_CRT(_locking);

MSVCCOMPAT_API long _lseek(int __descriptor, long __offset, int __origin) MSVCCOMPAT_CRT(_lseek);
MSVCCOMPAT_API long long _lseeki64(int __descriptor, long long __offset, int __origin)
    MSVCCOMPAT_CRT(_lseeki64);
MSVCCOMPAT_API long _tell(int __descriptor) MSVCCOMPAT_CRT(_tell);
MSVCCOMPAT_API long long _telli64(int __descriptor) MSVCCOMPAT_CRT(_telli64);
MSVCCOMPAT_API int _eof(int __descriptor) MSVCCOMPAT_CRT(_eof);
MSVCCOMPAT_API long _filelength(int __descriptor) MSVCCOMPAT_CRT(_filelength);
MSVCCOMPAT_API long long _filelengthi64(int __descriptor) MSVCCOMPAT_CRT(_filelengthi64);
MSVCCOMPAT_API int _chsize(int __descriptor, long __size) MSVCCOMPAT_CRT(_chsize);
MSVCCOMPAT_API errno_t _chsize_s(int __descriptor, long long __size) MSVCCOMPAT_CRT(_chsize_s);

MSVCCOMPAT_API int _access(const char *__path, int __mode) MSVCCOMPAT_CRT(_access);
MSVCCOMPAT_API int _waccess(const wchar_t *__path, int __mode) MSVCCOMPAT_CRT(_waccess);
MSVCCOMPAT_API errno_t _access_s(const char *__path, int __mode) MSVCCOMPAT_CRT(_access_s);
MSVCCOMPAT_API errno_t _waccess_s(const wchar_t *__path, int __mode) MSVCCOMPAT_CRT(_waccess_s);
MSVCCOMPAT_API int _chmod(const char *__path, int __permission) MSVCCOMPAT_CRT(_chmod);
MSVCCOMPAT_API int _wchmod(const wchar_t *__path, int __permission) MSVCCOMPAT_CRT(_wchmod);
MSVCCOMPAT_API int _umask(int __mask) MSVCCOMPAT_CRT(_umask);
MSVCCOMPAT_API errno_t _umask_s(int __mask, int *__previous) MSVCCOMPAT_CRT(_umask_s);
MSVCCOMPAT_API char *_mktemp(char *__name) MSVCCOMPAT_CRT(_mktemp);
MSVCCOMPAT_API wchar_t *_wmktemp(wchar_t *__name) MSVCCOMPAT_CRT(_wmktemp);
MSVCCOMPAT_API errno_t _mktemp_s(char *__name, size_t __size) MSVCCOMPAT_CRT(_mktemp_s);
MSVCCOMPAT_API errno_t _wmktemp_s(wchar_t *__name, size_t __size) MSVCCOMPAT_CRT(_wmktemp_s);

/* The old names that POSIX lacks. */
MSVCCOMPAT_API int sopen(const char *__path, int __flags, int __sharing, ...)
    MSVCCOMPAT_CRT(_sopen);
MSVCCOMPAT_API int locking(int __descriptor, int __action, long __size) MSVCCOMPAT_CRT(_locking);
MSVCCOMPAT_API long tell(int __descriptor) MSVCCOMPAT_CRT(_tell);
MSVCCOMPAT_API int eof(int __descriptor) MSVCCOMPAT_CRT(_eof);
MSVCCOMPAT_API long filelength(int __descriptor) MSVCCOMPAT_CRT(_filelength);
MSVCCOMPAT_API int chsize(int __descriptor, long __size) MSVCCOMPAT_CRT(_chsize);
#ifdef __linux__
MSVCCOMPAT_API int setmode(int __descriptor, int __mode) MSVCCOMPAT_CRT(_setmode);
#else
/* The <unistd.h> of BSD and macOS has another function of this name. */
#define setmode(...) _setmode(__VA_ARGS__)
#endif

MSVCCOMPAT_END

#ifdef __cplusplus
extern "C++" template <size_t __size> inline errno_t _mktemp_s(char (&__name)[__size])
{
    return _mktemp_s(__name, __size);
}
extern "C++" template <size_t __size> inline errno_t _wmktemp_s(wchar_t (&__name)[__size])
{
    return _wmktemp_s(__name, __size);
}
#endif

#endif
