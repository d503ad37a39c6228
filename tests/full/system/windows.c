/* The small <windows.h>. */
#include <Windows.h>
#include <pthread.h>
#include <time.h>

#include "child.h"

_Static_assert(sizeof(DWORD) == 4 && sizeof(LONG) == 4 && sizeof(BOOL) == 4 && sizeof(WORD) == 2 &&
                   sizeof(LARGE_INTEGER) == 8 && sizeof(ULONG_PTR) == sizeof(void *),
               "the types have Windows' widths");

static void write_notes(void)
{
    static wchar_t many[2000];
    (void)_CrtSetReportHook(collect_report);
    OutputDebugString(TEXT("%s%n "));
    OutputDebugStringA(NULL);
    OutputDebugStringW(wmemset(many, 0x1F600, _countof(many) - 1));
    _exit(reports[0] != '\0');
}

TEST(a_debug_string_is_neither_a_format_nor_a_report)
{
    assert_int_equal(in_child(write_notes), 0);
    assert_memory_equal(output, "%s%n ", 5);
    assert_int_equal(occurrences(output, "\xF0\x9F\x98\x80"), 1999);
}

TEST(debug_break_traps)
{
    assert_false(IsDebuggerPresent());
    if (!watched())
        assert_int_equal(in_child(DebugBreak), SIGNALLED + SIGTRAP);
}

TEST(the_clocks_advance_by_at_least_a_sleep)
{
    LARGE_INTEGER frequency = {0}, before = {0}, after = {0};
    const ULONGLONG ticks = GetTickCount64();
    assert_true(QueryPerformanceFrequency(&frequency) && QueryPerformanceCounter(&before));
    Sleep(20);
    assert_true(QueryPerformanceCounter(&after));
    assert_true((after.QuadPart - before.QuadPart) * 1000 / frequency.QuadPart >= 20);
    assert_true(GetTickCount() - (DWORD)ticks >= 20);
    after.QuadPart = -2;
    assert_true(after.HighPart == -1 && after.u.LowPart == 0xFFFFFFFE);
}

TEST(the_machine_is_described)
{
    SYSTEM_INFO machine;
    GetSystemInfo(&machine);
    assert_int_equal(machine.dwPageSize, sysconf(_SC_PAGESIZE));
    assert_true(machine.dwNumberOfProcessors > 0 && (machine.dwActiveProcessorMask & 1));
    assert_int_equal(GetCurrentProcessId(), getpid());
    ZeroMemory(&machine, sizeof machine);
    assert_int_equal(machine.dwPageSize, 0);
}

enum { ROUNDS = 10000 };
static CRITICAL_SECTION section;
static volatile LONG counted;
static int guarded;

static void *count(void *number)
{
    for (int i = 0; i < ROUNDS; i++) {
        InterlockedIncrement(&counted);
        EnterCriticalSection(&section);
        guarded++;
        LeaveCriticalSection(&section);
    }
    SetLastError(GetCurrentThreadId());
    *(DWORD *)number = GetLastError();
    return NULL;
}

static void *try_to_enter(void *unused)
{
    return TryEnterCriticalSection(&section) ? &section : unused;
}

TEST(threads_exclude_each_other_and_keep_their_own_error)
{
    pthread_t thread;
    void *entered;
    DWORD own, other;
    InitializeCriticalSection(&section);
    EnterCriticalSection(&section);
    assert_true(TryEnterCriticalSection(&section));
    LeaveCriticalSection(&section);
    pthread_create(&thread, NULL, try_to_enter, NULL);
    pthread_join(thread, &entered);
    assert_null(entered);
    LeaveCriticalSection(&section);

    pthread_create(&thread, NULL, count, &other);
    count(&own);
    pthread_join(thread, NULL);
    DeleteCriticalSection(&section);
    assert_true(counted == 2 * ROUNDS && guarded == 2 * ROUNDS);
    assert_true(own != other && GetLastError() == own);
}

/* Only bounds that hold however slow the machine is. */
TEST(clock_counts_milliseconds_during_sleep_too)
{
    const ULONGLONG ticks = GetTickCount64();
    const clock_t before = clock();
    Sleep(20);
    const clock_t passed = clock() - before;
    assert_true(passed >= 20 && (ULONGLONG)passed <= GetTickCount64() - ticks);
    assert_true((ULONGLONG)before < ticks);
    assert_int_equal(CLK_TCK, 1000);
}
