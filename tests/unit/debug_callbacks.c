/* Hooks and dump clients that allocate, report, check and longjmp. */
#include "child.h"

static int calls;
static bool jumps;
static jmp_buf escape;

static int leaking_hook(int type, char *message, int *result)
{
    static void *kept[100];
    kept[calls++] = _aligned_malloc(1, 1);
    return kept[0] && collect_report(type, message, result);
}

static void dump_with_a_leaking_hook(void)
{
    _CrtMemState before;
    _CrtMemCheckpoint(&before);
    opaque(_aligned_malloc(1, 1));
    calls = 0;
    _CrtSetReportHook(leaking_hook);
    _CrtMemDumpAllObjectsSince(&before);
    _exit((int)occurrences(reports, " block at "));
}

TEST(a_dump_leaves_out_what_the_hook_allocates)
{
    assert_int_equal(in_child(dump_with_a_leaking_hook), 1);
}

static void misbehave(void)
{
    calls++;
    _aligned_free(_aligned_malloc(1, 1));
    free(opaque(malloc(1)));
    _RPT0(_CRT_WARN, "");
    _CrtCheckMemory();
    if (jumps)
        longjmp(escape, 1);
}

/* The callback runs once for each trigger, whether the one before returned or not. */
static void assert_called_once_each(void (*install)(void), void (*trigger)(void))
{
    for (volatile int round = 0; round < 2; round++) {
        calls = 0;
        jumps = round;
        install();
        for (volatile int i = 0; i < 50; i++)
            if (setjmp(escape) == 0)
                trigger();
        _CrtSetAllocHook(NULL);
        _CrtSetReportHook(collect_report);
        assert_int_equal(calls, 50);
    }
}

static int allocation_hook(int operation, void *block, size_t size, int type, long request,
                           const unsigned char *file, int line)
{
    (void)block, (void)size, (void)request, (void)file, (void)line;
    if (operation == _HOOK_ALLOC && type == _NORMAL_BLOCK)
        misbehave();
    return true;
}

static void install_allocation_hook(void)
{
    _CrtSetAllocHook(allocation_hook);
}

static void allocate(void)
{
    _aligned_free(_aligned_malloc(8, 8));
}

TEST(an_allocation_hook_is_not_asked_about_its_own_blocks)
{
    assert_called_once_each(install_allocation_hook, allocate);
}

static int report_hook(int type, char *message, int *result)
{
    misbehave();
    return collect_report(type, message, result);
}

static void install_report_hook(void)
{
    _CrtSetReportHook(report_hook);
}

static void report(void)
{
    _RPT0(_CRT_WARN, "x");
}

TEST(a_report_hook_is_not_offered_its_own_reports)
{
    assert_called_once_each(install_report_hook, report);
}

static void dump(void)
{
    forget_reports();
    _CrtMemDumpAllObjectsSince(NULL);
}

static void dump_client(void *block, size_t size)
{
    (void)block, (void)size;
    dump();
    misbehave();
}

static void install_dump_client(void)
{
    _CrtSetDumpClient(dump_client);
}

TEST(a_dump_client_may_dump)
{
    need_tracking();
    void *client = _malloc_dbg(1, _CLIENT_BLOCK, NULL, 0);
    assert_called_once_each(install_dump_client, dump);
    assert_true(_CrtGetDumpClient() == dump_client);
    free(client);
}
