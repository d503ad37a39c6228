/* The functions of <crtdbg.h> without _DEBUG: plain calls and constants. The arguments that are
   dropped are not evaluated. */
#ifndef MSVCCOMPAT_DEBUG_OFF_H
#define MSVCCOMPAT_DEBUG_OFF_H
#pragma GCC system_header

#include "debug_types.h"

/* A call and not a cast, so that using it as a statement draws no warning. */
#ifdef __cplusplus
extern "C++" template <typename _Value> inline _Value msvccompat_constant(_Value __value)
{
    return __value;
}
#define MSVCCOMPAT_CONSTANT(type, value) (msvccompat_constant((type)value))
#else
#define MSVCCOMPAT_CONSTANT(type, value) ((type)value)
#endif

#ifndef _malloc_dbg
#define _malloc_dbg(size, type, file, line) malloc(size)
#endif
#ifndef _calloc_dbg
#define _calloc_dbg(count, size, type, file, line) calloc(count, size)
#endif
#ifndef _realloc_dbg
#define _realloc_dbg(block, size, type, file, line) realloc(block, size)
#endif
#ifndef _recalloc_dbg
#define _recalloc_dbg(block, count, size, type, file, line) _recalloc(block, count, size)
#endif
#ifndef _expand_dbg
#define _expand_dbg(block, size, type, file, line) _expand(block, size)
#endif
#ifndef _free_dbg
#define _free_dbg(block, type) free(block)
#endif
#ifndef _msize_dbg
#define _msize_dbg(block, type) _msize(block)
#endif

#ifndef _aligned_malloc_dbg
#define _aligned_malloc_dbg(size, alignment, file, line) _aligned_malloc(size, alignment)
#endif
#ifndef _aligned_offset_malloc_dbg
#define _aligned_offset_malloc_dbg(size, alignment, offset, file, line)                            \
    _aligned_offset_malloc(size, alignment, offset)
#endif
#ifndef _aligned_realloc_dbg
#define _aligned_realloc_dbg(block, size, alignment, file, line)                                   \
    _aligned_realloc(block, size, alignment)
#endif
#ifndef _aligned_offset_realloc_dbg
#define _aligned_offset_realloc_dbg(block, size, alignment, offset, file, line)                    \
    _aligned_offset_realloc(block, size, alignment, offset)
#endif
#ifndef _aligned_recalloc_dbg
#define _aligned_recalloc_dbg(block, count, size, alignment, file, line)                           \
    _aligned_recalloc(block, count, size, alignment)
#endif
#ifndef _aligned_offset_recalloc_dbg
#define _aligned_offset_recalloc_dbg(block, count, size, alignment, offset, file, line)            \
    _aligned_offset_recalloc(block, count, size, alignment, offset)
#endif
#ifndef _aligned_msize_dbg
#define _aligned_msize_dbg(block, alignment, offset) _aligned_msize(block, alignment, offset)
#endif
#ifndef _aligned_free_dbg
#define _aligned_free_dbg(block) _aligned_free(block)
#endif

#ifndef _strdup_dbg
#define _strdup_dbg(text, type, file, line) _strdup(text)
#endif
#ifndef _wcsdup_dbg
#define _wcsdup_dbg(text, type, file, line) _wcsdup(text)
#endif
#ifndef _dupenv_s_dbg
#define _dupenv_s_dbg(value, count, name, type, file, line) _dupenv_s(value, count, name)
#endif
#ifndef _wdupenv_s_dbg
#define _wdupenv_s_dbg(value, count, name, type, file, line) _wdupenv_s(value, count, name)
#endif
#ifndef _fullpath_dbg
#define _fullpath_dbg(buffer, path, size, type, file, line) _fullpath(buffer, path, size)
#endif
#ifndef _wfullpath_dbg
#define _wfullpath_dbg(buffer, path, size, type, file, line) _wfullpath(buffer, path, size)
#endif
#ifndef _getcwd_dbg
#define _getcwd_dbg(buffer, size, type, file, line) _getcwd(buffer, size)
#endif
#ifndef _wgetcwd_dbg
#define _wgetcwd_dbg(buffer, size, type, file, line) _wgetcwd(buffer, size)
#endif

#ifndef _CrtSetDbgFlag
#define _CrtSetDbgFlag(flags) MSVCCOMPAT_CONSTANT(int, 0)
#endif
#ifndef _CrtSetBreakAlloc
#define _CrtSetBreakAlloc(request) MSVCCOMPAT_CONSTANT(long, 0)
#endif
#ifndef _CrtSetAllocHook
#define _CrtSetAllocHook(hook) MSVCCOMPAT_CONSTANT(_CRT_ALLOC_HOOK, 0)
#endif
#ifndef _CrtGetAllocHook
#define _CrtGetAllocHook() MSVCCOMPAT_CONSTANT(_CRT_ALLOC_HOOK, 0)
#endif
#ifndef _CrtSetDumpClient
#define _CrtSetDumpClient(client) MSVCCOMPAT_CONSTANT(_CRT_DUMP_CLIENT, 0)
#endif
#ifndef _CrtGetDumpClient
#define _CrtGetDumpClient() MSVCCOMPAT_CONSTANT(_CRT_DUMP_CLIENT, 0)
#endif
#ifndef _CrtSetDebugFillThreshold
#define _CrtSetDebugFillThreshold(threshold) MSVCCOMPAT_CONSTANT(size_t, 0)
#endif
#ifndef _CrtGetDebugFillThreshold
#define _CrtGetDebugFillThreshold() MSVCCOMPAT_CONSTANT(size_t, 0)
#endif

#ifndef _CrtCheckMemory
#define _CrtCheckMemory() MSVCCOMPAT_CONSTANT(int, 1)
#endif
#ifndef _CrtIsValidPointer
#define _CrtIsValidPointer(address, size, writable) MSVCCOMPAT_CONSTANT(int, 1)
#endif
#ifndef _CrtIsValidHeapPointer
#define _CrtIsValidHeapPointer(block) MSVCCOMPAT_CONSTANT(int, 1)
#endif
#ifndef _CrtIsMemoryBlock
#define _CrtIsMemoryBlock(block, size, request, file, line) MSVCCOMPAT_CONSTANT(int, 1)
#endif
#ifndef _CrtReportBlockType
#define _CrtReportBlockType(block) MSVCCOMPAT_CONSTANT(int, -1)
#endif
#ifndef _CrtDoForAllClientObjects
#define _CrtDoForAllClientObjects(visit, context) ((void)0)
#endif

#ifndef _CrtMemCheckpoint
#define _CrtMemCheckpoint(state) ((void)0)
#endif
#ifndef _CrtMemDifference
#define _CrtMemDifference(difference, before, after) MSVCCOMPAT_CONSTANT(int, 0)
#endif
#ifndef _CrtMemDumpStatistics
#define _CrtMemDumpStatistics(state) ((void)0)
#endif
#ifndef _CrtMemDumpAllObjectsSince
#define _CrtMemDumpAllObjectsSince(state) ((void)0)
#endif
#ifndef _CrtDumpMemoryLeaks
#define _CrtDumpMemoryLeaks() MSVCCOMPAT_CONSTANT(int, 0)
#endif
#define msvccompat_report_lost() MSVCCOMPAT_CONSTANT(int, 0)

#ifndef _CrtSetReportMode
#define _CrtSetReportMode(type, mode) MSVCCOMPAT_CONSTANT(int, 0)
#endif
#ifndef _CrtSetReportFile
#define _CrtSetReportFile(type, file) MSVCCOMPAT_CONSTANT(_HFILE, 0)
#endif
#ifndef _CrtSetReportHook
#define _CrtSetReportHook(hook) MSVCCOMPAT_CONSTANT(_CRT_REPORT_HOOK, 0)
#endif
#ifndef _CrtGetReportHook
#define _CrtGetReportHook() MSVCCOMPAT_CONSTANT(_CRT_REPORT_HOOK, 0)
#endif
#ifndef _CrtSetReportHook2
#define _CrtSetReportHook2(mode, hook) MSVCCOMPAT_CONSTANT(int, 0)
#endif
#ifndef _CrtSetReportHookW2
#define _CrtSetReportHookW2(mode, hook) MSVCCOMPAT_CONSTANT(int, 0)
#endif
#ifndef _CrtDbgReport
#define _CrtDbgReport(...) MSVCCOMPAT_CONSTANT(int, 0)
#endif
#ifndef _CrtDbgReportW
#define _CrtDbgReportW(...) MSVCCOMPAT_CONSTANT(int, 0)
#endif
#ifndef _CrtDbgBreak
#define _CrtDbgBreak() ((void)0)
#endif

#endif
