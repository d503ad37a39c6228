/* Leak dumps, block types, snapshots and the check at exit. */
#include "probe.h"

static void describe(void *block, size_t size)
{
    printf("client dump: \"%s\", %d bytes\n", (char *)block, (int)size);
}

static void visit(void *block, void *context)
{
    printf("%s: subtype %d\n", (char *)context, _BLOCK_SUBTYPE(_CrtReportBlockType(block)));
}

static void *filled(void *block, const char *text, size_t size)
{
    return memcpy(opaque(block), text, size);
}

int main(void)
{
    _CrtMemState before, after, change;
    probe_start();
    SHOW(_CrtSetDbgFlag(_CRTDBG_REPORT_FLAG));
    SHOW(_CrtDumpMemoryLeaks());

    void *old = filled(_malloc_dbg(4, _NORMAL_BLOCK, "old.c", 4), "old", 4);
    _CrtMemCheckpoint(&before);
    void *text =
        filled(_malloc_dbg(26, _NORMAL_BLOCK, "dir/text.c", 26), "abcdefghijklmnopqrstuvwxyz", 26);
    void *client = filled(_malloc_dbg(6, _CLIENT_BLOCK | 0x2A << 16, "client.c", 7), "hello", 6);
    void *zeros = _calloc_dbg(3, 1, _NORMAL_BLOCK, NULL, 0);
    void *internal = _malloc_dbg(100, _CRT_BLOCK, "crt.c", 9);
    _CrtMemCheckpoint(&after);
    SHOW(_CrtMemDifference(&change, &before, &after));
    change.lHighWaterCount = 0; /* depends on what the C library allocated at start-up */
    _CrtMemDumpStatistics(&change);
    _CrtMemDumpAllObjectsSince(&before);

    _CrtSetDumpClient(describe);
    _CrtDoForAllClientObjects(visit, "visited");
    SHOW(_CrtDumpMemoryLeaks());

    long request;
    char *file;
    int line;
    SHOW(_CrtIsMemoryBlock(text, 26, &request, &file, &line));
    printf("%s:%d\n", file, line);
    SHOW(_CrtIsMemoryBlock(text, 25, NULL, NULL, NULL));
    SHOW(_CrtIsValidHeapPointer(text));
    SHOW(_CrtIsValidHeapPointer(NULL));
    SHOW(_msize(text));

    _free_dbg(text, _NORMAL_BLOCK);
    _free_dbg(client, _CLIENT_BLOCK | 0x2A << 16);
    free(zeros);
    _CrtMemCheckpoint(&after);
    SHOW(_CrtMemDifference(&change, &before, &after));
    _free_dbg(internal, _CRT_BLOCK);

    _CrtSetDbgFlag(_CRTDBG_ALLOC_MEM_DF | _CRTDBG_LEAK_CHECK_DF);
    puts("returning from main");
    return old == NULL;
}
