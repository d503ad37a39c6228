/* What <windows.h> tells of the machine, the process and the thread. */
#include <config.h>

#include "compat.h"
#include "machine.h"

#include <limits.h>
#include <unistd.h>
#include <windows.h>

static COMPAT_THREAD_LOCAL DWORD last_error;

DWORD GetLastError(void)
{
    return last_error;
}

void SetLastError(DWORD error)
{
    last_error = error;
}

DWORD GetCurrentProcessId(void)
{
    return (DWORD)getpid();
}

DWORD GetCurrentThreadId(void)
{
    return compat_thread_number();
}

static const struct {
    WORD architecture;
    DWORD type;
} processors[] = {
    [COMPAT_X86] = {PROCESSOR_ARCHITECTURE_INTEL, 586},
    [COMPAT_X86_64] = {PROCESSOR_ARCHITECTURE_AMD64, 8664},
    [COMPAT_ARM] = {PROCESSOR_ARCHITECTURE_ARM, 0},
    [COMPAT_ARM64] = {PROCESSOR_ARCHITECTURE_ARM64, 0},
    [COMPAT_OTHER] = {PROCESSOR_ARCHITECTURE_UNKNOWN, 0},
};

/* The addresses are bounds that hold every valid pointer, and not the tightest ones. */
void GetSystemInfo(LPSYSTEM_INFO machine)
{
    const DWORD page = (DWORD)sysconf(_SC_PAGESIZE);
    const unsigned count = compat_processor_count();
    const bool fills_mask = count >= sizeof(DWORD_PTR) * CHAR_BIT;
    *machine = (SYSTEM_INFO){
        .wProcessorArchitecture = processors[compat_own_architecture()].architecture,
        .dwPageSize = page,
        .lpMinimumApplicationAddress = (void *)(uintptr_t)page,
        .lpMaximumApplicationAddress = (void *)(UINTPTR_MAX - page),
        .dwActiveProcessorMask = fills_mask ? UINTPTR_MAX : ((DWORD_PTR)1 << count) - 1,
        .dwNumberOfProcessors = count,
        .dwProcessorType = processors[compat_own_architecture()].type,
        .dwAllocationGranularity = page,
    };
}
