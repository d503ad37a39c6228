/* Microsoft's <crtdbg.h>. */
#ifndef MSVCCOMPAT_CRTDBG_H
#define MSVCCOMPAT_CRTDBG_H
#pragma GCC system_header

/* Without _DEBUG, each _dbg name stands for a function from one of these. */
#include <malloc.h>

#include "msvccompat/directory.h"
#include "msvccompat/text.h"
#include "msvccompat/utilities.h"

#if defined _DEBUG && defined _CRTDBG_MAP_ALLOC
/* The macros would break these, so they are read first. */
#include <string.h>
#include <wchar.h>

#include "msvccompat/map_strings.h"
#endif

#include "msvccompat/debug.h"

#endif
