/* What Windows has in <crtdbg.h>: the debug heap and reports under _DEBUG, and nothing without. */
#ifndef MSVCCOMPAT_DEBUG_H
#define MSVCCOMPAT_DEBUG_H
#pragma GCC system_header

#ifdef _DEBUG
#include "debug_on.h"
#else
#include "debug_off.h"
#endif

#include "report_macros.h"

#ifdef __cplusplus
#include "debug_new.h"
#endif

#if defined _DEBUG && defined _CRTDBG_MAP_ALLOC
#include "map_alloc.h"
#endif

#endif
