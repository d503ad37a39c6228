/* The little of <windows.h> that accompanies debugging. The list is closed: for more of Win32, use
   WinPR with the lean profile. <Windows.h> is made at installation, where the file system tells the
   two names apart. */
#ifndef MSVCCOMPAT_FULL_WINDOWS_H
#define MSVCCOMPAT_FULL_WINDOWS_H
#pragma GCC system_header

#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <msvccompat/interlocked.h>
#include <msvccompat/windows_types.h>

#ifndef NOMINMAX
#include <msvccompat/min_max.h>
#endif

#define ZeroMemory(start, size) ((void)memset((void *)(start), 0, (size)))
#define UNREFERENCED_PARAMETER(name) ((void)(name))

#define INFINITE 0xFFFFFFFF

#define PROCESSOR_ARCHITECTURE_INTEL 0
#define PROCESSOR_ARCHITECTURE_ARM 5
#define PROCESSOR_ARCHITECTURE_AMD64 9
#define PROCESSOR_ARCHITECTURE_ARM64 12
#define PROCESSOR_ARCHITECTURE_UNKNOWN 0xFFFF

typedef struct _SYSTEM_INFO {
    __extension__ union {
        DWORD dwOemId;
        __extension__ struct {
            WORD wProcessorArchitecture;
            WORD wReserved;
        };
    };
    DWORD dwPageSize;
    LPVOID lpMinimumApplicationAddress;
    LPVOID lpMaximumApplicationAddress;
    DWORD_PTR dwActiveProcessorMask;
    DWORD dwNumberOfProcessors;
    DWORD dwProcessorType;
    DWORD dwAllocationGranularity;
    WORD wProcessorLevel;
    WORD wProcessorRevision;
} SYSTEM_INFO, *LPSYSTEM_INFO;

typedef struct _RTL_CRITICAL_SECTION {
    long long __mutex[8]; /* room for any system's pthread_mutex_t */
    DWORD SpinCount;
} CRITICAL_SECTION, *PCRITICAL_SECTION, *LPCRITICAL_SECTION;

MSVCCOMPAT_BEGIN

MSVCCOMPAT_API void OutputDebugStringA(LPCSTR __text) MSVCCOMPAT_CRT(OutputDebugStringA);
MSVCCOMPAT_API void OutputDebugStringW(LPCWSTR __text) MSVCCOMPAT_CRT(OutputDebugStringW);
MSVCCOMPAT_API void DebugBreak(void) MSVCCOMPAT_CRT(DebugBreak);
MSVCCOMPAT_API BOOL IsDebuggerPresent(void) MSVCCOMPAT_CRT(IsDebuggerPresent);
MSVCCOMPAT_API DWORD GetLastError(void) MSVCCOMPAT_CRT(GetLastError);
MSVCCOMPAT_API void SetLastError(DWORD __error) MSVCCOMPAT_CRT(SetLastError);

MSVCCOMPAT_API void Sleep(DWORD __milliseconds) MSVCCOMPAT_CRT(Sleep);
MSVCCOMPAT_API DWORD GetTickCount(void) MSVCCOMPAT_CRT(GetTickCount);
MSVCCOMPAT_API ULONGLONG GetTickCount64(void) MSVCCOMPAT_CRT(GetTickCount64);
MSVCCOMPAT_API BOOL QueryPerformanceCounter(LARGE_INTEGER *__count)
    MSVCCOMPAT_CRT(QueryPerformanceCounter);
MSVCCOMPAT_API BOOL QueryPerformanceFrequency(LARGE_INTEGER *__frequency)
    MSVCCOMPAT_CRT(QueryPerformanceFrequency);

MSVCCOMPAT_API void GetSystemInfo(LPSYSTEM_INFO __machine) MSVCCOMPAT_CRT(GetSystemInfo);
MSVCCOMPAT_API DWORD GetCurrentProcessId(void) MSVCCOMPAT_CRT(GetCurrentProcessId);
MSVCCOMPAT_API DWORD GetCurrentThreadId(void) MSVCCOMPAT_CRT(GetCurrentThreadId);

MSVCCOMPAT_API void InitializeCriticalSection(LPCRITICAL_SECTION __lock)
    MSVCCOMPAT_CRT(InitializeCriticalSection);
MSVCCOMPAT_API BOOL InitializeCriticalSectionAndSpinCount(LPCRITICAL_SECTION __lock, DWORD __count)
    MSVCCOMPAT_CRT(InitializeCriticalSectionAndSpinCount);
MSVCCOMPAT_API BOOL InitializeCriticalSectionEx(LPCRITICAL_SECTION __lock, DWORD __count,
                                                DWORD __flags)
    MSVCCOMPAT_CRT(InitializeCriticalSectionEx);
MSVCCOMPAT_API DWORD SetCriticalSectionSpinCount(LPCRITICAL_SECTION __lock, DWORD __count)
    MSVCCOMPAT_CRT(SetCriticalSectionSpinCount);
MSVCCOMPAT_API void EnterCriticalSection(LPCRITICAL_SECTION __lock)
    MSVCCOMPAT_CRT(EnterCriticalSection);
MSVCCOMPAT_API BOOL TryEnterCriticalSection(LPCRITICAL_SECTION __lock)
    MSVCCOMPAT_CRT(TryEnterCriticalSection);
MSVCCOMPAT_API void LeaveCriticalSection(LPCRITICAL_SECTION __lock)
    MSVCCOMPAT_CRT(LeaveCriticalSection);
MSVCCOMPAT_API void DeleteCriticalSection(LPCRITICAL_SECTION __lock)
    MSVCCOMPAT_CRT(DeleteCriticalSection);

MSVCCOMPAT_END

#ifdef UNICODE
#define OutputDebugString OutputDebugStringW
#else
#define OutputDebugString OutputDebugStringA
#endif

#endif
