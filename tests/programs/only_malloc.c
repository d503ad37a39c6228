/* Leaks through a wrapper, and calls nothing of msvccompat's. */
#include <stdio.h>
#include <stdlib.h>
#ifdef _DEBUG
#include <crtdbg.h>
#endif

__attribute__((noinline)) static void *checked_malloc(size_t size)
{
    void *volatile block = malloc(size); /* wrapper */
    if (!block)
        abort();
    return block;
}

int main(void)
{
    free(checked_malloc(1));
    checked_malloc(77); /* caller */
    return puts("done") < 0;
}
