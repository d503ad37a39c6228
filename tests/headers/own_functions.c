/* A project that defines some of the names for itself, as functions and types. */
#define MSVCCOMPAT_NO_IMPLICIT
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

typedef long errno_t;
typedef long __int64;

static void *_aligned_malloc(int size)
{
    return calloc(1, (size_t)size);
}

static errno_t strcpy_s(char *target, const char *source)
{
    return sprintf(target, "%s", source);
}

int main(void)
{
    return (int)strcpy_s((char *)_aligned_malloc(2), "a");
}
