/* The system's <fcntl.h>, and Microsoft's flags for _open. */
#pragma GCC system_header

#include_next <fcntl.h>

#if !defined MSVCCOMPAT_FULL_FCNTL_H && !defined __ASSEMBLER__
#define MSVCCOMPAT_FULL_FCNTL_H

/* Programs mix the two spellings, and give either to open and to _open. */
#define _O_RDONLY O_RDONLY
#define _O_WRONLY O_WRONLY
#define _O_RDWR O_RDWR
#define _O_APPEND O_APPEND
#define _O_CREAT O_CREAT
#define _O_TRUNC O_TRUNC
#define _O_EXCL O_EXCL
#ifdef __O_CLOEXEC
#define _O_NOINHERIT __O_CLOEXEC
#else
#define _O_NOINHERIT O_CLOEXEC
#endif

/* Linux's own open ignores these bits. */
#define _O_WTEXT 0x02000000
#define _O_TEXT 0x04000000
#define _O_TEMPORARY 0x08000000
#define _O_BINARY 0x10000000
#define _O_U16TEXT 0x20000000
#define _O_U8TEXT 0x40000000
#define _O_RAW _O_BINARY

/* Hints to Windows' cache. */
#define _O_RANDOM 0
#define _O_SEQUENTIAL 0
#define _O_SHORT_LIVED 0

/* Portable code defines these two as 0 where the system has none. */
#ifndef O_BINARY
#define O_BINARY _O_BINARY
#endif
#ifndef O_TEXT
#define O_TEXT _O_TEXT
#endif
#define O_RAW _O_RAW
#define O_NOINHERIT _O_NOINHERIT
#define O_TEMPORARY _O_TEMPORARY
#define O_RANDOM _O_RANDOM
#define O_SEQUENTIAL _O_SEQUENTIAL

#endif
