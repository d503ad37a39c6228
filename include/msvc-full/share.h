/* Microsoft's <share.h>: what an open file denies to those who open it later. */
#ifndef MSVCCOMPAT_FULL_SHARE_H
#define MSVCCOMPAT_FULL_SHARE_H
#pragma GCC system_header

#define _SH_DENYRW 0x10
#define _SH_DENYWR 0x20
#define _SH_DENYRD 0x30
#define _SH_DENYNO 0x40
#define _SH_SECURE 0x80

#define SH_DENYRW _SH_DENYRW
#define SH_DENYWR _SH_DENYWR
#define SH_DENYRD _SH_DENYRD
#define SH_DENYNO _SH_DENYNO

#endif
