/* A program may use every byte that _msize reports, or that _expand grants. */
#include <malloc.h>
#include <string.h>

static void *volatile seen;

static __forceinline int uses_all(size_t size)
{
    char *block = malloc(size);
    memset(block, 1, _msize(block));
    seen = block;
    if (_expand(block, size + 2))
        memset(block, 2, size + 2);
    const int enough = _msize(block) >= size && _expand(block, size - 1) == block;
    free(block);
    return enough;
}

int main(int count, char **arguments)
{
    return !uses_all(100) || !uses_all(99 + (size_t)count) || !arguments;
}
