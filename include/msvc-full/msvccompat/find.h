/* The part of <io.h> that lists the files whose names match a pattern. */
#ifndef MSVCCOMPAT_FIND_H
#define MSVCCOMPAT_FIND_H
#pragma GCC system_header

#include <msvccompat/time_member.h>

#define _A_NORMAL 0x00
#define _A_RDONLY 0x01
#define _A_HIDDEN 0x02
#define _A_SYSTEM 0x04
#define _A_SUBDIR 0x10
#define _A_ARCH 0x20

typedef unsigned long _fsize_t;

#define MSVCCOMPAT_FIND_FAMILY(stem, suffix, unit, time_type, size_type)                           \
    struct stem##data##suffix##_t {                                                                \
        unsigned int attrib;                                                                       \
        MSVCCOMPAT_TIME_MEMBER(time_type, time_create, __created);                                 \
        MSVCCOMPAT_TIME_MEMBER(time_type, time_access, __accessed);                                \
        MSVCCOMPAT_TIME_MEMBER(time_type, time_write, __written);                                  \
        size_type size;                                                                            \
        unit name[260];                                                                            \
    };                                                                                             \
    MSVCCOMPAT_API intptr_t stem##first##suffix(const unit *__pattern,                             \
                                                struct stem##data##suffix##_t *__file)             \
        MSVCCOMPAT_CRT(stem##first##suffix);                                                       \
    MSVCCOMPAT_API int stem##next##suffix(intptr_t __search,                                       \
                                          struct stem##data##suffix##_t *__file)                   \
        MSVCCOMPAT_CRT(stem##next##suffix)

#define __finddata64_t _finddata64_t
#define _finddata64i32_t _finddata_t
#define _findfirst64i32 _findfirst
#define _findnext64i32 _findnext
#define _wfinddata64i32_t _wfinddata_t
#define _wfindfirst64i32 _wfindfirst
#define _wfindnext64i32 _wfindnext

MSVCCOMPAT_BEGIN

MSVCCOMPAT_FIND_FAMILY(_find, , char, time_t, _fsize_t);
MSVCCOMPAT_FIND_FAMILY(_find, i64, char, time_t, long long);
MSVCCOMPAT_FIND_FAMILY(_find, 64, char, __time64_t, long long);
MSVCCOMPAT_FIND_FAMILY(_wfind, , wchar_t, time_t, _fsize_t);
MSVCCOMPAT_FIND_FAMILY(_wfind, i64, wchar_t, time_t, long long);
MSVCCOMPAT_FIND_FAMILY(_wfind, 64, wchar_t, __time64_t, long long);

MSVCCOMPAT_API int _findclose(intptr_t __search) MSVCCOMPAT_CRT(_findclose);

MSVCCOMPAT_END

#endif
