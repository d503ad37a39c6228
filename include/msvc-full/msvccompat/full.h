/* What the headers of the full profile are written in. This folder comes before the default
   profile's on the include path, and extends it as that extends the system's. */
#ifndef MSVCCOMPAT_FULL_H
#define MSVCCOMPAT_FULL_H
#pragma GCC system_header

#if !__has_include(<msvccompat/base.h>)
#error "the full profile needs -I.../include/msvc-full and, after it, -I.../include/msvc"
#endif
#include <msvccompat/base.h>
#include <msvccompat/more_keywords.h>
#include <sal.h>

/* Ends a declaration. The symbol has a prefix, so that the libraries do not capture the calls that
   other code makes to a function of the same name. */
#define MSVCCOMPAT_CRT(name) MSVCCOMPAT_SYMBOL("msvccompat_crt_" #name)

#endif
