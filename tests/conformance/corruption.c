/* Fill bytes, guards, writes after free, and freeing with the wrong routine. */
#include "probe.h"

int main(void)
{
    probe_start();
    unsigned char *block = opaque(_malloc_dbg(5, _NORMAL_BLOCK, "guard.c", 10));
    SHOW(all_bytes(block - 4, 4, 0xFD) && all_bytes(block, 5, 0xCD) &&
         all_bytes(block + 5, 4, 0xFD));
    SHOW(_CrtCheckMemory());
    block[-1] = 0;
    SHOW(_CrtCheckMemory());
    block[-1] = 0xFD;
    block[5] = 0;
    _free_dbg(block, _NORMAL_BLOCK);

    void *aligned = _aligned_malloc(32, 16);
    errno = 0;
    free(opaque(aligned));
    printf("\nerrno=%s\n", errno_name());
    _aligned_free(aligned);

    block = opaque(_malloc_dbg(8, _NORMAL_BLOCK, NULL, 0));
    _aligned_free(opaque(block));
    puts("");
    _free_dbg(block, _NORMAL_BLOCK);
    SHOW(_CrtDumpMemoryLeaks());

    _CrtSetDbgFlag(_CRTDBG_ALLOC_MEM_DF | _CRTDBG_DELAY_FREE_MEM_DF);
    block = opaque(_malloc_dbg(8, _NORMAL_BLOCK, "stale.c", 30));
    _free_dbg(opaque(block), _NORMAL_BLOCK);
    SHOW(all_bytes(block, 8, 0xDD));
    SHOW(_CrtCheckMemory());
    block[3] = 1;
    SHOW(_CrtCheckMemory());
    return 0;
}
