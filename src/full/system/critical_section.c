/* Critical sections, which are recursive mutexes. */
#include <config.h>

#include <pthread.h>
#include <windows.h>

_Static_assert(sizeof(pthread_mutex_t) <= offsetof(CRITICAL_SECTION, SpinCount) &&
                   _Alignof(pthread_mutex_t) <= _Alignof(CRITICAL_SECTION),
               "a critical section holds a mutex");

static pthread_mutex_t *mutex_of(LPCRITICAL_SECTION section)
{
    return (void *)section->__mutex;
}

/* The system decides how long to spin, so the count is only remembered. */
BOOL InitializeCriticalSectionAndSpinCount(LPCRITICAL_SECTION section, DWORD spins)
{
    pthread_mutexattr_t attributes;
    if (pthread_mutexattr_init(&attributes) != 0)
        return FALSE;
    pthread_mutexattr_settype(&attributes, PTHREAD_MUTEX_RECURSIVE);
    const int error = pthread_mutex_init(mutex_of(section), &attributes);
    pthread_mutexattr_destroy(&attributes);
    section->SpinCount = spins;
    return error == 0;
}

/* The flags are about Windows' own records for debuggers. */
BOOL InitializeCriticalSectionEx(LPCRITICAL_SECTION section, DWORD spins, DWORD flags)
{
    (void)flags;
    return InitializeCriticalSectionAndSpinCount(section, spins);
}

void InitializeCriticalSection(LPCRITICAL_SECTION section)
{
    InitializeCriticalSectionAndSpinCount(section, 0);
}

DWORD SetCriticalSectionSpinCount(LPCRITICAL_SECTION section, DWORD spins)
{
    return InterlockedExchange(&section->SpinCount, spins);
}

void EnterCriticalSection(LPCRITICAL_SECTION section)
{
    pthread_mutex_lock(mutex_of(section));
}

BOOL TryEnterCriticalSection(LPCRITICAL_SECTION section)
{
    return pthread_mutex_trylock(mutex_of(section)) == 0;
}

void LeaveCriticalSection(LPCRITICAL_SECTION section)
{
    pthread_mutex_unlock(mutex_of(section));
}

void DeleteCriticalSection(LPCRITICAL_SECTION section)
{
    pthread_mutex_destroy(mutex_of(section));
}
