/* The system's <sys/stat.h>, and Microsoft's _stat family. */
#pragma GCC system_header

#include_next <sys/stat.h>

#if !defined MSVCCOMPAT_FULL_SYS_STAT_H && !defined __ASSEMBLER__
#define MSVCCOMPAT_FULL_SYS_STAT_H

#include <msvccompat/time_member.h>

#define _S_IFMT 0170000
#define _S_IFREG 0100000
#define _S_IFDIR 0040000
#define _S_IFCHR 0020000
#define _S_IFIFO 0010000
#define _S_IREAD 0400
#define _S_IWRITE 0200
#define _S_IEXEC 0100

/* The system hides these in a strict dialect. */
#ifndef S_IFMT
#define S_IFMT _S_IFMT
#define S_IFREG _S_IFREG
#define S_IFDIR _S_IFDIR
#define S_IFCHR _S_IFCHR
#endif
#ifndef S_IREAD
#define S_IREAD _S_IREAD
#define S_IWRITE _S_IWRITE
#define S_IEXEC _S_IEXEC
#endif

/* Most systems define st_atime as st_atim.tv_sec or as st_atimespec.tv_sec. */
#ifdef st_atime
#define MSVCCOMPAT_STAT_TIME(type, stem, whole)                                                    \
    __extension__ union {                                                                          \
        struct {                                                                                   \
            MSVCCOMPAT_LOW_END(type, tv_sec);                                                      \
        } stem, stem##espec;                                                                       \
        long long whole;                                                                           \
    }
#else
#define MSVCCOMPAT_STAT_TIME(type, stem, whole) MSVCCOMPAT_TIME_MEMBER(type, stem##e, whole)
#endif

#define MSVCCOMPAT_STAT_FAMILY(suffix, time_type, size_type)                                       \
    struct _stat##suffix {                                                                         \
        _dev_t st_dev;                                                                             \
        _ino_t st_ino;                                                                             \
        unsigned short st_mode;                                                                    \
        int st_nlink;                                                                              \
        int st_uid;                                                                                \
        int st_gid;                                                                                \
        _dev_t st_rdev;                                                                            \
        size_type st_size;                                                                         \
        MSVCCOMPAT_STAT_TIME(time_type, st_atim, __accessed);                                      \
        MSVCCOMPAT_STAT_TIME(time_type, st_mtim, __written);                                       \
        MSVCCOMPAT_STAT_TIME(time_type, st_ctim, __created);                                       \
    };                                                                                             \
    MSVCCOMPAT_API int _stat##suffix(const char *__path, struct _stat##suffix *__status)           \
        MSVCCOMPAT_CRT(_stat##suffix);                                                             \
    MSVCCOMPAT_API int _wstat##suffix(const wchar_t *__path, struct _stat##suffix *__status)       \
        MSVCCOMPAT_CRT(_wstat##suffix);                                                            \
    MSVCCOMPAT_API int _fstat##suffix(int __descriptor, struct _stat##suffix *__status)            \
        MSVCCOMPAT_CRT(_fstat##suffix)

MSVCCOMPAT_BEGIN

MSVCCOMPAT_STAT_FAMILY(, time_t, _off_t);
MSVCCOMPAT_STAT_FAMILY(i64, time_t, long long);
MSVCCOMPAT_STAT_FAMILY(64, __time64_t, long long);

MSVCCOMPAT_END

#define __stat64 _stat64
#define _stat64i32 _stat
#define _wstat64i32 _wstat
#define _fstat64i32 _fstat

#endif
