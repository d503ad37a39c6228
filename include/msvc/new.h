/* Microsoft's new handler, which is told the size of the request and may ask for a retry. */
#ifndef MSVCCOMPAT_NEW_H
#define MSVCCOMPAT_NEW_H
#pragma GCC system_header

#include "msvccompat/allocation.h"
#include "msvccompat/base.h"

#ifdef __cplusplus
#pragma push_macro("new")
#undef new
extern "C++" {
#include <new>
}
#pragma pop_macro("new")
#endif

MSVCCOMPAT_BEGIN

#ifndef _PNH
typedef int (*_PNH)(size_t __size);
#endif

#ifndef _set_new_handler
MSVCCOMPAT_API _PNH _set_new_handler(_PNH __handler);
#endif
#ifndef _query_new_handler
MSVCCOMPAT_API _PNH _query_new_handler(void);
#endif
#ifndef _set_new_mode
MSVCCOMPAT_API int _set_new_mode(int __mode);
#endif
#ifndef _query_new_mode
MSVCCOMPAT_API int _query_new_mode(void);
#endif

MSVCCOMPAT_END

#endif
