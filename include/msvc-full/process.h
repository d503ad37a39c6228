/* Microsoft's <process.h>: the process's number, and starting threads. */
#ifndef MSVCCOMPAT_FULL_PROCESS_H
#define MSVCCOMPAT_FULL_PROCESS_H
#pragma GCC system_header

#include <msvccompat/command.h>
#include <msvccompat/posix_name.h>

MSVCCOMPAT_BEGIN

/* Windows declares these here too, without the rest of <stdlib.h>. */
MSVCCOMPAT_NORETURN void exit(int __status) MSVCCOMPAT_AS_POSIX;
MSVCCOMPAT_NORETURN void abort(void) MSVCCOMPAT_AS_POSIX;

MSVCCOMPAT_API int _getpid(void) MSVCCOMPAT_CRT(_getpid);
int getpid(void) MSVCCOMPAT_AS_POSIX;

MSVCCOMPAT_API uintptr_t _beginthread(void (*__start)(void *), unsigned int __stack_size,
                                      void *__argument) MSVCCOMPAT_CRT(_beginthread);
MSVCCOMPAT_API uintptr_t _beginthreadex(void *__security, unsigned int __stack_size,
                                        unsigned int (*__start)(void *), void *__argument,
                                        unsigned int __flags, unsigned int *__number)
    MSVCCOMPAT_CRT(_beginthreadex);
MSVCCOMPAT_API MSVCCOMPAT_NORETURN void _endthread(void) MSVCCOMPAT_CRT(_endthread);
MSVCCOMPAT_API MSVCCOMPAT_NORETURN void _endthreadex(unsigned int __status)
    MSVCCOMPAT_CRT(_endthreadex);

MSVCCOMPAT_END

#endif
