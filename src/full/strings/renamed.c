/* Small functions that POSIX has under another name or with other parameters. */
#include <config.h>

#include "runtime/handler/handler.h"

#include <string.h>
#include <sys/random.h>
#include <time.h>
#include <unistd.h>
#include <wchar.h>

enum { MILLISECONDS_PER_SECOND = 1000, NANOSECONDS_PER_MILLISECOND = 1000000 };

errno_t rand_s(unsigned *value)
{
    if (!REQUIRE(L"rand_s", value, L"the place for the value must not be NULL"))
        return EINVAL;
    if (getentropy(value, sizeof *value) == 0)
        return 0;
    *value = 0;
    return errno;
}

/* Unlike swab, this may work in place. */
void _swab(char *source, char *target, int count)
{
    if (!REQUIRE(L"_swab", source && target && count >= 0,
                 L"neither buffer may be NULL, and the count must not be negative"))
        return;
    for (int i = 0; i < count - 1; i += 2) {
        const char first = source[i];
        target[i] = source[i + 1];
        target[i + 1] = first;
    }
}

void *_memccpy(void *target, const void *source, int last, size_t count)
{
    return memccpy(target, source, last, count);
}

wchar_t *_wcstok(wchar_t *text, const wchar_t *delimiters)
{
    static COMPAT_THREAD_LOCAL wchar_t *rest;
    return text || rest ? wcstok_s(text, delimiters, &rest) : NULL;
}

void _sleep(unsigned long milliseconds)
{
    struct timespec rest = {.tv_sec = (time_t)(milliseconds / MILLISECONDS_PER_SECOND),
                            .tv_nsec = (long)(milliseconds % MILLISECONDS_PER_SECOND) *
                                       NANOSECONDS_PER_MILLISECOND};
    while (nanosleep(&rest, &rest) != 0 && errno == EINTR)
        continue;
}
