/* The machine and its threads. */
#include <config.h>

#include "machine.h"

#include "compat.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <unistd.h>

uint32_t compat_thread_number(void)
{
#if HAVE_GETTID
    return (uint32_t)gettid();
#elif HAVE_PTHREAD_THREADID_NP
    uint64_t number = 0;
    pthread_threadid_np(NULL, &number);
    return (uint32_t)number;
#else
    static atomic_uint last;
    static COMPAT_THREAD_LOCAL uint32_t number;
    while (number == 0)
        number = ++last;
    return number;
#endif
}

unsigned compat_processor_count(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (unsigned)CPU_COUNT(&allowed);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (unsigned)online : 1;
}

enum compat_architecture compat_own_architecture(void)
{
#if defined __x86_64__
    return COMPAT_X86_64;
#elif defined __i386__
    return COMPAT_X86;
#elif defined __aarch64__
    return COMPAT_ARM64;
#elif defined __arm__
    return COMPAT_ARM;
#else
    return COMPAT_OTHER;
#endif
}

locale_t compat_unicode_letters(void)
{
    static const char *const names[] = {"C.UTF-8", "UTF-8", "en_US.UTF-8"};
    locale_t letters = (locale_t)0;
    for (size_t i = 0; i < sizeof names / sizeof *names && !letters; i++)
        letters = newlocale(LC_CTYPE_MASK, names[i], (locale_t)0);
    return letters;
}
