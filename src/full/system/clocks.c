/* Sleep, clock, GetTickCount and QueryPerformanceCounter. */
#include <config.h>

#include "compat.h"
#include "full/system/keyboard.h"

#include <sched.h>
#include <time.h>
#include <unistd.h>
#include <windows.h>

/* The counter has the frequency that it has on current Windows. */
enum { MILLISECONDS = 1000, COUNTS = 10000000, NANOSECONDS = 1000000000 };

static ULONGLONG elapsed(unsigned per_second)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (ULONGLONG)now.tv_sec * per_second + (ULONGLONG)now.tv_nsec / (NANOSECONDS / per_second);
}

/* A signal does not cut it short. */
static void wait_for(unsigned milliseconds)
{
    if (milliseconds == INFINITE)
        for (;;)
            pause();
    struct timespec left = {.tv_sec = (time_t)(milliseconds / MILLISECONDS),
                            .tv_nsec =
                                (long)(milliseconds % MILLISECONDS) * (NANOSECONDS / MILLISECONDS)};
    while (nanosleep(&left, &left) != 0 && errno == EINTR)
        continue;
}

void Sleep(DWORD milliseconds)
{
    const int saved = errno;
    if (milliseconds == 0) {
        sched_yield();
    } else {
        /* A console on Windows shows part of a line at once, and animations rely on it. */
        if (isatty(STDOUT_FILENO))
            compat_flush(stdout);
        keyboard_idle(wait_for, milliseconds);
    }
    errno = saved;
}

ULONGLONG GetTickCount64(void)
{
    return elapsed(MILLISECONDS);
}

DWORD GetTickCount(void)
{
    return (DWORD)elapsed(MILLISECONDS);
}

static ULONGLONG start_of_process;

/* Before the program's constructors, in a static link too. */
__attribute__((constructor(101))) static void start_clock(void)
{
    start_of_process = elapsed(MILLISECONDS);
}

long long msvccompat_clock(void)
{
    return (long long)(elapsed(MILLISECONDS) - start_of_process);
}

static BOOL store_count(LARGE_INTEGER *place, ULONGLONG count)
{
    enum { NO_ACCESS = 998 };
    if (place)
        place->QuadPart = (LONGLONG)count;
    else
        SetLastError(NO_ACCESS);
    return place != NULL;
}

BOOL QueryPerformanceCounter(LARGE_INTEGER *count)
{
    return store_count(count, elapsed(COUNTS));
}

BOOL QueryPerformanceFrequency(LARGE_INTEGER *frequency)
{
    return store_count(frequency, COUNTS);
}
