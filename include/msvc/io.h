/* The part of <io.h> that turns a descriptor into a handle for _CrtSetReportFile. */
#ifndef MSVCCOMPAT_IO_H
#define MSVCCOMPAT_IO_H
#pragma GCC system_header

#include <unistd.h>

#include "msvccompat/base.h"

MSVCCOMPAT_BEGIN

#ifndef _get_osfhandle
MSVCCOMPAT_API intptr_t _get_osfhandle(int __descriptor);
#endif

MSVCCOMPAT_END

#endif
