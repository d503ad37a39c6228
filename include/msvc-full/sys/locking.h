/* Microsoft's <sys/locking.h>: what _locking is to do. */
#ifndef MSVCCOMPAT_FULL_SYS_LOCKING_H
#define MSVCCOMPAT_FULL_SYS_LOCKING_H
#pragma GCC system_header

#define _LK_UNLCK 0
#define _LK_LOCK 1
#define _LK_NBLCK 2
#define _LK_RLCK 3
#define _LK_NBRLCK 4

#define LK_UNLCK _LK_UNLCK
#define LK_LOCK _LK_LOCK
#define LK_NBLCK _LK_NBLCK
#define LK_RLCK _LK_RLCK
#define LK_NBRLCK _LK_NBRLCK

#endif
