/* The functions of <crtdbg.h> under _DEBUG. */
#ifndef MSVCCOMPAT_DEBUG_ON_H
#define MSVCCOMPAT_DEBUG_ON_H
#pragma GCC system_header

#include "debug_types.h"

MSVCCOMPAT_BEGIN

/* Not for programs to use. Naming it keeps the library on the link line under --as-needed and
   -flto in a program that calls nothing but malloc. */
MSVCCOMPAT_API const void *msvccompat_debug_runtime(void);
static const void *(*const msvccompat_debug_anchor)(void)
    __attribute__((__used__)) = msvccompat_debug_runtime;

MSVCCOMPAT_API extern int _crtDbgFlag;
MSVCCOMPAT_API extern long _crtBreakAlloc;

MSVCCOMPAT_API MSVCCOMPAT_RESTRICT void *_malloc_dbg(size_t __size, int __type, const char *__file,
                                                     int __line);
MSVCCOMPAT_API MSVCCOMPAT_RESTRICT void *_calloc_dbg(size_t __count, size_t __size, int __type,
                                                     const char *__file, int __line);
MSVCCOMPAT_API void *_realloc_dbg(void *__memory, size_t __size, int __type, const char *__file,
                                  int __line);
MSVCCOMPAT_API void *_recalloc_dbg(void *__memory, size_t __count, size_t __size, int __type,
                                   const char *__file, int __line);
MSVCCOMPAT_API void *_expand_dbg(void *__memory, size_t __size, int __type, const char *__file,
                                 int __line);
MSVCCOMPAT_API void _free_dbg(void *__memory, int __type);
MSVCCOMPAT_API size_t _msize_dbg(void *__memory, int __type);

MSVCCOMPAT_API MSVCCOMPAT_RESTRICT void *_aligned_malloc_dbg(size_t __size, size_t __alignment,
                                                             const char *__file, int __line);
MSVCCOMPAT_API MSVCCOMPAT_RESTRICT void *_aligned_offset_malloc_dbg(size_t __size,
                                                                    size_t __alignment,
                                                                    size_t __offset,
                                                                    const char *__file, int __line);
MSVCCOMPAT_API void *_aligned_realloc_dbg(void *__memory, size_t __size, size_t __alignment,
                                          const char *__file, int __line);
MSVCCOMPAT_API void *_aligned_offset_realloc_dbg(void *__memory, size_t __size, size_t __alignment,
                                                 size_t __offset, const char *__file, int __line);
MSVCCOMPAT_API void *_aligned_recalloc_dbg(void *__memory, size_t __count, size_t __size,
                                           size_t __alignment, const char *__file, int __line);
MSVCCOMPAT_API void *_aligned_offset_recalloc_dbg(void *__memory, size_t __count, size_t __size,
                                                  size_t __alignment, size_t __offset,
                                                  const char *__file, int __line);
MSVCCOMPAT_API size_t _aligned_msize_dbg(void *__memory, size_t __alignment, size_t __offset);
MSVCCOMPAT_API void _aligned_free_dbg(void *__memory);

MSVCCOMPAT_API MSVCCOMPAT_RESTRICT char *_strdup_dbg(const char *__text, int __type,
                                                     const char *__file, int __line);
MSVCCOMPAT_API MSVCCOMPAT_RESTRICT wchar_t *_wcsdup_dbg(const wchar_t *__text, int __type,
                                                        const char *__file, int __line);
MSVCCOMPAT_API int _dupenv_s_dbg(char **__value, size_t *__count, const char *__name, int __type,
                                 const char *__file, int __line);
MSVCCOMPAT_API int _wdupenv_s_dbg(wchar_t **__value, size_t *__count, const wchar_t *__name,
                                  int __type, const char *__file, int __line);
MSVCCOMPAT_API char *_fullpath_dbg(char *__buffer, const char *__path, size_t __size, int __type,
                                   const char *__file, int __line);
MSVCCOMPAT_API wchar_t *_wfullpath_dbg(wchar_t *__buffer, const wchar_t *__path, size_t __size,
                                       int __type, const char *__file, int __line);
MSVCCOMPAT_API char *_getcwd_dbg(char *__buffer, int __size, int __type, const char *__file,
                                 int __line);
MSVCCOMPAT_API wchar_t *_wgetcwd_dbg(wchar_t *__buffer, int __size, int __type, const char *__file,
                                     int __line);

MSVCCOMPAT_API int _CrtSetDbgFlag(int __flags);
MSVCCOMPAT_API long _CrtSetBreakAlloc(long __request);
MSVCCOMPAT_API _CRT_ALLOC_HOOK _CrtSetAllocHook(_CRT_ALLOC_HOOK __hook);
MSVCCOMPAT_API _CRT_ALLOC_HOOK _CrtGetAllocHook(void);
MSVCCOMPAT_API _CRT_DUMP_CLIENT _CrtSetDumpClient(_CRT_DUMP_CLIENT __client);
MSVCCOMPAT_API _CRT_DUMP_CLIENT _CrtGetDumpClient(void);
MSVCCOMPAT_API size_t _CrtSetDebugFillThreshold(size_t __threshold);
MSVCCOMPAT_API size_t _CrtGetDebugFillThreshold(void);

MSVCCOMPAT_API int _CrtCheckMemory(void);
MSVCCOMPAT_API int _CrtIsValidPointer(const void *__address, unsigned int __size, int __writable);
MSVCCOMPAT_API int _CrtIsValidHeapPointer(const void *__memory);
MSVCCOMPAT_API int _CrtIsMemoryBlock(const void *__memory, unsigned int __size, long *__request,
                                     char **__file, int *__line);
MSVCCOMPAT_API int _CrtReportBlockType(const void *__memory);
MSVCCOMPAT_API void _CrtDoForAllClientObjects(_CrtDoForAllClientObjectsCallback __visit,
                                              void *__context);

MSVCCOMPAT_API void _CrtMemCheckpoint(_CrtMemState *__state);
MSVCCOMPAT_API int _CrtMemDifference(_CrtMemState *__difference, const _CrtMemState *__before,
                                     const _CrtMemState *__after);
MSVCCOMPAT_API void _CrtMemDumpStatistics(const _CrtMemState *__state);
MSVCCOMPAT_API void _CrtMemDumpAllObjectsSince(const _CrtMemState *__state);
MSVCCOMPAT_API int _CrtDumpMemoryLeaks(void);

/* Reports the blocks that nothing can reach. Returns the number of groups, or a negative number if
   it could not look. */
MSVCCOMPAT_API int msvccompat_report_lost(void);

MSVCCOMPAT_API int _CrtSetReportMode(int __type, int __mode);
MSVCCOMPAT_API _HFILE _CrtSetReportFile(int __type, _HFILE __file);
MSVCCOMPAT_API _CRT_REPORT_HOOK _CrtSetReportHook(_CRT_REPORT_HOOK __hook);
MSVCCOMPAT_API _CRT_REPORT_HOOK _CrtGetReportHook(void);
MSVCCOMPAT_API int _CrtSetReportHook2(int __mode, _CRT_REPORT_HOOK __hook);
MSVCCOMPAT_API int _CrtSetReportHookW2(int __mode, _CRT_REPORT_HOOKW __hook);
MSVCCOMPAT_API int _CrtDbgReport(int __type, const char *__file, int __line, const char *__module,
                                 const char *__format, ...);
MSVCCOMPAT_API int _CrtDbgReportW(int __type, const wchar_t *__file, int __line,
                                  const wchar_t *__module, const wchar_t *__format, ...);
MSVCCOMPAT_API void _CrtDbgBreak(void);

MSVCCOMPAT_END

#endif
