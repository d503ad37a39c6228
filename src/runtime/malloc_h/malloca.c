/* The heap half of _malloca, which is an aligned block, and _freea. */
#include <config.h>

#include "runtime/aligned/aligned.h"

#include <string.h>

void *msvccompat_malloca(size_t size)
{
    return aligned_resize(L"_malloca", NULL,
                          ALIGNED_REQUEST(size, 16, 0, false, ALIGNED_ORIGIN(NULL, 0)));
}

void _freea(void *block)
{
    const uint64_t mark = MSVCCOMPAT_STACK_MARK;
    if (block && memcmp((const char *)block - sizeof mark, &mark, sizeof mark) != 0)
        aligned_release(L"_freea", block, ALIGNED_ORIGIN(NULL, 0));
}
