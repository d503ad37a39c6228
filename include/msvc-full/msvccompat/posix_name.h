/* For the POSIX functions that Windows declares in other headers than <unistd.h>. Including that
   would bring names, such as link, pause and sleep, that Windows programs define themselves. */
#ifndef MSVCCOMPAT_POSIX_NAME_H
#define MSVCCOMPAT_POSIX_NAME_H
#pragma GCC system_header

#include <msvccompat/full.h>

/* Ends a declaration as the system's header does. */
#ifdef __GLIBC__
#define MSVCCOMPAT_AS_POSIX __THROW
#else
#define MSVCCOMPAT_AS_POSIX
#endif

#endif
