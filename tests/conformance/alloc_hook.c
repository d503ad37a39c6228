/* The allocation hook sees and can refuse each request; plain malloc is tracked too. */
#include "probe.h"

static long first_request;
static bool allow = true;

static int hook(int operation, void *block, size_t size, int type, long request,
                const unsigned char *file, int line)
{
    if (type == _CRT_BLOCK)
        return 1;
    if (first_request == 0)
        first_request = request;
    printf("hook: operation=%d block=%d size=%d type=%d request=%ld at %s:%d\n", operation, !!block,
           (int)size, type, request ? request - first_request + 1 : 0,
           file ? (const char *)file : "-", line);
    return allow;
}

int main(void)
{
    probe_start();
    _CRT_ALLOC_HOOK previous = _CrtSetAllocHook(hook);
    SHOW(previous != NULL && previous(_HOOK_ALLOC, NULL, 1, _NORMAL_BLOCK, 1, NULL, 0));
    unsigned char *block = opaque(malloc(3));
    block = _realloc_dbg(block, 9, _NORMAL_BLOCK, "grow.c", 5);
    SHOW(all_bytes(block, 9, 0xCD));
    allow = false;
    FAILS(_malloc_dbg(4, _NORMAL_BLOCK, "refused.c", 6), NULL);
    free(opaque(block));
    allow = true;
    free(block);
    SHOW(_CrtSetAllocHook(previous) == hook);
    SHOW(_CrtSetBreakAlloc(1000000));
    SHOW(_crtBreakAlloc);
    return 0;
}
