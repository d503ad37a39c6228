/* The assertion and report macros of <crtdbg.h>. All but _STATIC_ASSERT are expressions. */
#ifndef MSVCCOMPAT_REPORT_MACROS_H
#define MSVCCOMPAT_REPORT_MACROS_H
#pragma GCC system_header

#include "debug_types.h"

#ifdef _DEBUG
#define MSVCCOMPAT_REPORT(call) ((void)((call) != 1 || (_CrtDbgBreak(), 0)))
#define MSVCCOMPAT_ASSERT(condition, call)                                                         \
    ((void)(!!(condition) || (call) != 1 || (_CrtDbgBreak(), 0)))
#else
#define MSVCCOMPAT_REPORT(call) ((void)0)
#define MSVCCOMPAT_ASSERT(condition, call) ((void)0)
#endif

#define MSVCCOMPAT_PASTE_NOW(left, right) left##right
#define MSVCCOMPAT_PASTE(left, right) MSVCCOMPAT_PASTE_NOW(left, right)

#ifndef _CRT_WIDE
#define _CRT_WIDE(text) MSVCCOMPAT_PASTE(L, text)
#endif

#ifndef _ASSERT
#define _ASSERT(condition)                                                                         \
    MSVCCOMPAT_ASSERT(condition, _CrtDbgReport(_CRT_ASSERT, __FILE__, __LINE__, NULL, NULL))
#endif
#ifndef _ASSERTE
#define _ASSERTE(condition)                                                                        \
    MSVCCOMPAT_ASSERT(condition,                                                                   \
                      _CrtDbgReport(_CRT_ASSERT, __FILE__, __LINE__, NULL, "%s", #condition))
#endif
#ifndef _ASSERT_EXPR
#define _ASSERT_EXPR(condition, message)                                                           \
    MSVCCOMPAT_ASSERT(condition, _CrtDbgReportW(_CRT_ASSERT, _CRT_WIDE(__FILE__), __LINE__, NULL,  \
                                                L"%ls", message))
#endif

#ifndef _STATIC_ASSERT
#if defined __cplusplus && __cplusplus >= 201103L
#define _STATIC_ASSERT(condition) static_assert((condition), #condition)
#else
#define _STATIC_ASSERT(condition)                                                                  \
    typedef char MSVCCOMPAT_PASTE(msvccompat_assertion_, __COUNTER__)[(condition) ? 1 : -1]        \
        __attribute__((__unused__))
#endif
#endif

#ifndef _RPTN
#define _RPTN(type, ...) MSVCCOMPAT_REPORT(_CrtDbgReport(type, NULL, 0, NULL, __VA_ARGS__))
#endif
#ifndef _RPT0
#define _RPT0(type, text) _RPTN(type, "%s", text)
#endif
#ifndef _RPT1
#define _RPT1 _RPTN
#endif
#ifndef _RPT2
#define _RPT2 _RPTN
#endif
#ifndef _RPT3
#define _RPT3 _RPTN
#endif
#ifndef _RPT4
#define _RPT4 _RPTN
#endif
#ifndef _RPT5
#define _RPT5 _RPTN
#endif

#ifndef _RPTFN
#define _RPTFN(type, ...)                                                                          \
    MSVCCOMPAT_REPORT(_CrtDbgReport(type, __FILE__, __LINE__, NULL, __VA_ARGS__))
#endif
#ifndef _RPTF0
#define _RPTF0(type, text) _RPTFN(type, "%s", text)
#endif
#ifndef _RPTF1
#define _RPTF1 _RPTFN
#endif
#ifndef _RPTF2
#define _RPTF2 _RPTFN
#endif
#ifndef _RPTF3
#define _RPTF3 _RPTFN
#endif
#ifndef _RPTF4
#define _RPTF4 _RPTFN
#endif
#ifndef _RPTF5
#define _RPTF5 _RPTFN
#endif

#ifndef _RPTWN
#define _RPTWN(type, ...) MSVCCOMPAT_REPORT(_CrtDbgReportW(type, NULL, 0, NULL, __VA_ARGS__))
#endif
#ifndef _RPTW0
#define _RPTW0(type, text) _RPTWN(type, L"%s", text)
#endif
#ifndef _RPTW1
#define _RPTW1 _RPTWN
#endif
#ifndef _RPTW2
#define _RPTW2 _RPTWN
#endif
#ifndef _RPTW3
#define _RPTW3 _RPTWN
#endif
#ifndef _RPTW4
#define _RPTW4 _RPTWN
#endif
#ifndef _RPTW5
#define _RPTW5 _RPTWN
#endif

#ifndef _RPTFWN
#define _RPTFWN(type, ...)                                                                         \
    MSVCCOMPAT_REPORT(_CrtDbgReportW(type, _CRT_WIDE(__FILE__), __LINE__, NULL, __VA_ARGS__))
#endif
#ifndef _RPTFW0
#define _RPTFW0(type, text) _RPTFWN(type, L"%s", text)
#endif
#ifndef _RPTFW1
#define _RPTFW1 _RPTFWN
#endif
#ifndef _RPTFW2
#define _RPTFW2 _RPTFWN
#endif
#ifndef _RPTFW3
#define _RPTFW3 _RPTFWN
#endif
#ifndef _RPTFW4
#define _RPTFW4 _RPTFWN
#endif
#ifndef _RPTFW5
#define _RPTFW5 _RPTFWN
#endif

#endif
