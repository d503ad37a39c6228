/* Microsoft's <crtdbg.h>, with <malloc.h> and no other of its names. */
#ifndef MSVCCOMPAT_LEAN_CRTDBG_H
#define MSVCCOMPAT_LEAN_CRTDBG_H
#pragma GCC system_header

/* Where a dependency asks for this profile and the program for a larger one, the larger wins. */
#if __has_include_next(<crtdbg.h>)
#include_next <crtdbg.h>
#else
#include <malloc.h>

#ifndef _DEBUG
#include "../msvc/msvccompat/lean_strings.h"
#endif

#include "../msvc/msvccompat/debug.h"
#endif

#endif
