/* The constants and types of <crtdbg.h>, which are the same with and without _DEBUG. */
#ifndef MSVCCOMPAT_DEBUG_TYPES_H
#define MSVCCOMPAT_DEBUG_TYPES_H
#pragma GCC system_header

#include "api.h"

#ifndef _CRT_WARN
#define _CRT_WARN 0
#endif
#ifndef _CRT_ERROR
#define _CRT_ERROR 1
#endif
#ifndef _CRT_ASSERT
#define _CRT_ASSERT 2
#endif
#ifndef _CRT_ERRCNT
#define _CRT_ERRCNT 3
#endif

#ifndef _CRTDBG_MODE_FILE
#define _CRTDBG_MODE_FILE 0x1
#endif
#ifndef _CRTDBG_MODE_DEBUG
#define _CRTDBG_MODE_DEBUG 0x2
#endif
#ifndef _CRTDBG_MODE_WNDW
#define _CRTDBG_MODE_WNDW 0x4
#endif
#ifndef _CRTDBG_REPORT_MODE
#define _CRTDBG_REPORT_MODE (-1)
#endif

#ifndef _CRTDBG_INVALID_HFILE
#define _CRTDBG_INVALID_HFILE ((_HFILE)(intptr_t)-1)
#endif
#ifndef _CRTDBG_HFILE_ERROR
#define _CRTDBG_HFILE_ERROR ((_HFILE)(intptr_t)-2)
#endif
#ifndef _CRTDBG_FILE_STDOUT
#define _CRTDBG_FILE_STDOUT ((_HFILE)(intptr_t)-4)
#endif
#ifndef _CRTDBG_FILE_STDERR
#define _CRTDBG_FILE_STDERR ((_HFILE)(intptr_t)-5)
#endif
#ifndef _CRTDBG_REPORT_FILE
#define _CRTDBG_REPORT_FILE ((_HFILE)(intptr_t)-6)
#endif

#ifndef _CRT_RPTHOOK_INSTALL
#define _CRT_RPTHOOK_INSTALL 0
#endif
#ifndef _CRT_RPTHOOK_REMOVE
#define _CRT_RPTHOOK_REMOVE 1
#endif

#ifndef _HOOK_ALLOC
#define _HOOK_ALLOC 1
#endif
#ifndef _HOOK_REALLOC
#define _HOOK_REALLOC 2
#endif
#ifndef _HOOK_FREE
#define _HOOK_FREE 3
#endif

#ifndef _CRTDBG_ALLOC_MEM_DF
#define _CRTDBG_ALLOC_MEM_DF 0x01
#endif
#ifndef _CRTDBG_DELAY_FREE_MEM_DF
#define _CRTDBG_DELAY_FREE_MEM_DF 0x02
#endif
#ifndef _CRTDBG_CHECK_ALWAYS_DF
#define _CRTDBG_CHECK_ALWAYS_DF 0x04
#endif
#ifndef _CRTDBG_RESERVED_DF
#define _CRTDBG_RESERVED_DF 0x08
#endif
#ifndef _CRTDBG_CHECK_CRT_DF
#define _CRTDBG_CHECK_CRT_DF 0x10
#endif
#ifndef _CRTDBG_LEAK_CHECK_DF
#define _CRTDBG_LEAK_CHECK_DF 0x20
#endif
#ifndef _CRTDBG_CHECK_EVERY_16_DF
#define _CRTDBG_CHECK_EVERY_16_DF 0x00100000
#endif
#ifndef _CRTDBG_CHECK_EVERY_128_DF
#define _CRTDBG_CHECK_EVERY_128_DF 0x00800000
#endif
#ifndef _CRTDBG_CHECK_EVERY_1024_DF
#define _CRTDBG_CHECK_EVERY_1024_DF 0x04000000
#endif
#ifndef _CRTDBG_CHECK_DEFAULT_DF
#define _CRTDBG_CHECK_DEFAULT_DF 0
#endif
#ifndef _CRTDBG_REPORT_FLAG
#define _CRTDBG_REPORT_FLAG (-1)
#endif

#ifndef _UNKNOWN_BLOCK
#define _UNKNOWN_BLOCK (-1)
#endif
#ifndef _FREE_BLOCK
#define _FREE_BLOCK 0
#endif
#ifndef _NORMAL_BLOCK
#define _NORMAL_BLOCK 1
#endif
#ifndef _CRT_BLOCK
#define _CRT_BLOCK 2
#endif
#ifndef _IGNORE_BLOCK
#define _IGNORE_BLOCK 3
#endif
#ifndef _CLIENT_BLOCK
#define _CLIENT_BLOCK 4
#endif
#ifndef _MAX_BLOCKS
#define _MAX_BLOCKS 5
#endif
#ifndef _BLOCK_TYPE
#define _BLOCK_TYPE(use) ((use)&0xFFFF)
#endif
#ifndef _BLOCK_SUBTYPE
#define _BLOCK_SUBTYPE(use) ((use) >> 16 & 0xFFFF)
#endif

MSVCCOMPAT_BEGIN

typedef void *_HFILE;
typedef int (*_CRT_REPORT_HOOK)(int __type, char *__message, int *__result);
typedef int (*_CRT_REPORT_HOOKW)(int __type, wchar_t *__message, int *__result);
typedef int (*_CRT_ALLOC_HOOK)(int __operation, void *__memory, size_t __size, int __type,
                               long __request, const unsigned char *__file, int __line);
typedef void (*_CRT_DUMP_CLIENT)(void *__memory, size_t __size);
typedef void (*_CrtDoForAllClientObjectsCallback)(void *__memory, void *__context);

/* Never defined: programs declare their own copy and walk it, so pBlockHeader is always NULL. */
struct _CrtMemBlockHeader;

typedef struct _CrtMemState {
    struct _CrtMemBlockHeader *pBlockHeader;
    size_t lCounts[_MAX_BLOCKS];
    size_t lSizes[_MAX_BLOCKS];
    size_t lHighWaterCount;
    size_t lTotalCount;
    uint64_t msvccompat_position; /* the last request number given out before the snapshot */
} _CrtMemState;

MSVCCOMPAT_END

#endif
