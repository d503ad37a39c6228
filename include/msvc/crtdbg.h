/* Microsoft's <crtdbg.h>: the debug heap and reports under _DEBUG, and nothing without it. */
#ifndef MSVCCOMPAT_CRTDBG_H
#define MSVCCOMPAT_CRTDBG_H
#pragma GCC system_header

/* Without _DEBUG, each _dbg name stands for a function from one of these. */
#include <direct.h>
#include <malloc.h>

#include "msvccompat/text.h"
#include "msvccompat/utilities.h"

#ifdef _DEBUG
#include "msvccompat/debug_on.h"
#else
#include "msvccompat/debug_off.h"
#endif

#include "msvccompat/report_macros.h"

#ifdef __cplusplus
#include "msvccompat/debug_new.h"
#endif

#if defined _DEBUG && defined _CRTDBG_MAP_ALLOC
#include "msvccompat/map_alloc.h"
#endif

#endif
