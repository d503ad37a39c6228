/* Block types, flags, hooks and snapshots. */
#include <unistd.h>

#include "child.h"

TEST(the_dbg_routines_fill_guard_and_measure)
{
    need_tracking();
    unsigned char *block = opaque(_malloc_dbg(5, _NORMAL_BLOCK, NULL, 0));
    assert_true(all_bytes(block, 5, 0xCD) && all_bytes(block + 5, 4, 0xFD));
    block = _recalloc_dbg(block, 3, 3, _NORMAL_BLOCK, NULL, 0);
    block = _realloc_dbg(block, 300, _NORMAL_BLOCK, NULL, 0);
    assert_true(all_bytes(block + 5, 4, 0) && all_bytes(block + 9, 291, 0xCD));
    assert_ptr_equal(_expand_dbg(block, 20, _NORMAL_BLOCK, NULL, 0), block);
    assert_int_equal(_msize_dbg(block, _NORMAL_BLOCK), 20);
    assert_true(all_bytes(block + 20, 4, 0xFD));
    _free_dbg(block, _NORMAL_BLOCK);
    assert_no_memory(_calloc_dbg(SIZE_MAX / 2, 3, _NORMAL_BLOCK, NULL, 0));
    assert_string_equal(reports, "");
}

TEST(a_large_zeroed_block_is_one_block)
{
    const size_t before = live_blocks(_NORMAL_BLOCK) + live_blocks(_CRT_BLOCK);
    void *block = _aligned_recalloc(NULL, 1000, 1000, 16);
    assert_true(all_bytes(block, 1000000, 0));
    assert_int_equal(live_blocks(_NORMAL_BLOCK) + live_blocks(_CRT_BLOCK), before + 1);
    _aligned_free(block);
}

TEST(free_takes_what_the_dbg_routines_return_whoever_owns_malloc)
{
    void *block = _calloc_dbg(3, 3, _CLIENT_BLOCK, __FILE__, __LINE__);
    assert_true(all_bytes(block, 9, 0) && _CrtIsValidHeapPointer(block));
    free(block);
    _free_dbg(malloc(1), _NORMAL_BLOCK);
    assert_string_equal(reports, "");
}

TEST(the_c_librarys_aligned_functions_are_tracked)
{
    need_tracking();
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    void *blocks[] = {NULL, aligned_alloc(256, 256), memalign(256, 9), valloc(9)};
    assert_int_equal(posix_memalign(&blocks[0], 3, 9), EINVAL);
    assert_int_equal(posix_memalign(&blocks[0], 256, 9), 0);
    assert_true(placed(blocks[3], page, 0) && malloc_usable_size(blocks[2]) == 9);
    errno = EDOM;
    for (size_t i = 0; i < _countof(blocks); i++) {
        assert_true(placed(blocks[i], 256, 0) && _CrtReportBlockType(blocks[i]) == _NORMAL_BLOCK);
        free(blocks[i]);
    }
    assert_int_equal(errno, EDOM);
}

TEST(a_subtype_survives_a_plain_realloc)
{
    need_tracking();
    void *block = realloc(_malloc_dbg(1, _CLIENT_BLOCK | 9 << 16, NULL, 0), 99);
    assert_int_equal(_CrtReportBlockType(block), _CLIENT_BLOCK | 9 << 16);
    free(block);
}

TEST(blocks_from_while_tracking_was_off_are_never_counted)
{
    const size_t before = live_blocks(_NORMAL_BLOCK);
    _crtDbgFlag = 0;
    void *ignored = _aligned_malloc(8, 8);
    assert_int_equal(_CrtSetDbgFlag(_CRTDBG_ALLOC_MEM_DF), 0);
    ignored = _aligned_realloc(ignored, 80, 8);
    void *counted = _aligned_malloc(8, 8);
    assert_int_equal(_CrtReportBlockType(ignored), _IGNORE_BLOCK);
    assert_int_equal(live_blocks(_NORMAL_BLOCK), before + 1);
    _aligned_free(ignored);
    _aligned_free(counted);
    assert_int_equal(live_blocks(_NORMAL_BLOCK), before);
    assert_invalid(_CrtSetDbgFlag(0x4000), _CRTDBG_ALLOC_MEM_DF);
}

TEST(delayed_free_keeps_dd_and_finds_a_later_write)
{
    const size_t before = live_blocks(_FREE_BLOCK);
    _crtDbgFlag |= _CRTDBG_DELAY_FREE_MEM_DF;
    unsigned char *block = opaque(_aligned_malloc(9, 8));
    _aligned_free(block);
    assert_true(all_bytes(block, 9, 0xDD) && !_CrtIsValidHeapPointer(block));
    assert_int_equal(live_blocks(_FREE_BLOCK), before + 1);
    block[8] = 0;
    assert_false(_CrtCheckMemory());
    assert_contains(reports, "on top of Free block");
    block[8] = 0xDD;
}

static int checks_in_32_requests(int flags)
{
    unsigned char *damaged = opaque(_aligned_malloc(1, 1));
    damaged[1] = 0;
    forget_reports();
    _CrtSetDbgFlag(_CRTDBG_ALLOC_MEM_DF | flags);
    for (int i = 0; i < 16; i++)
        _aligned_free(_aligned_malloc(1, 1));
    _CrtSetDbgFlag(_CRTDBG_ALLOC_MEM_DF);
    damaged[1] = 0xFD;
    _aligned_free(damaged);
    return report_counts[_CRT_ASSERT];
}

TEST(the_heap_is_checked_always_or_every_so_often)
{
    assert_int_equal(checks_in_32_requests(0), 0);
    assert_int_equal(checks_in_32_requests(_CRTDBG_CHECK_EVERY_16_DF), 2);
    assert_int_equal(checks_in_32_requests(_CRTDBG_CHECK_ALWAYS_DF), 32);
}

TEST(crt_blocks_count_only_under_check_crt)
{
    need_tracking();
    _CrtMemState before, after, change;
    _CrtMemCheckpoint(&before);
    void *block = _malloc_dbg(7, _CRT_BLOCK, NULL, 0);
    _CrtMemCheckpoint(&after);
    assert_false(_CrtMemDifference(&change, &before, &after));
    _crtDbgFlag |= _CRTDBG_CHECK_CRT_DF;
    assert_true(_CrtMemDifference(&change, &before, &after));
    _CrtMemDumpAllObjectsSince(&before);
    assert_contains(reports, "crt block at");
    free(block);
}

TEST(snapshots_are_exact_and_a_dump_survives_the_loss_of_older_blocks)
{
    _CrtMemState before, after, change;
    void *older = _aligned_malloc_dbg(11, 8, "older.c", 1);
    void *freed = _aligned_malloc_dbg(100, 8, "freed.c", 1);
    _CrtMemCheckpoint(&before);
    _aligned_free(freed);
    void *newer = _aligned_malloc_dbg(130, 8, "newer.c", 1);
    _CrtMemCheckpoint(&after);
    assert_true(_CrtMemDifference(&change, &before, &after));
    assert_true(change.lCounts[_NORMAL_BLOCK] == 0 && change.lSizes[_NORMAL_BLOCK] == 30);
    assert_true(change.lTotalCount == 130 && !after.pBlockHeader);
    _CrtMemDumpAllObjectsSince(&before);
    assert_int_equal(occurrences(reports, " block at "), 1);
    assert_contains(reports, "newer.c(1)");
    _aligned_free(older);
    _aligned_free(newer);
    assert_invalid(_CrtMemDifference(NULL, &before, &after), false);
}

TEST(many_blocks_are_all_found_again)
{
    static void *blocks[50000];
    const size_t before = live_blocks(_NORMAL_BLOCK);
    for (size_t i = 0; i < _countof(blocks); i++)
        blocks[i] = _aligned_malloc(1 + i % 99, 16);
    assert_int_equal(live_blocks(_NORMAL_BLOCK), before + _countof(blocks));
    for (size_t i = 0; i < _countof(blocks); i++) {
        assert_int_equal(_aligned_msize(blocks[i], 16, 0), 1 + i % 99);
        _aligned_free(blocks[i]);
    }
    assert_string_equal(reports, "");
}

static void free_client(void *block, void *count)
{
    ++*(int *)count;
    free(block);
}

TEST(a_visitor_may_free_the_client_objects)
{
    need_tracking();
    int count = 0;
    for (int i = 0; i < 10; i++)
        opaque(_malloc_dbg(1, _CLIENT_BLOCK | i << 16, NULL, 0));
    _CrtDoForAllClientObjects(free_client, &count);
    assert_true(count == 10 && live_blocks(_CLIENT_BLOCK) == 0);
}

static int refuse(int operation, void *block, size_t size, int type, long request,
                  const unsigned char *file, int line)
{
    (void)operation, (void)block, (void)size, (void)type, (void)request, (void)file, (void)line;
    return false;
}

TEST(a_refusal_by_the_hook_costs_no_block)
{
    void *block = _aligned_malloc(8, 8);
    const _CRT_ALLOC_HOOK previous = _CrtSetAllocHook(refuse);
    assert_true(_CrtGetAllocHook() == refuse && previous(_HOOK_ALLOC, NULL, 1, 1, 1, NULL, 0));
    assert_no_memory(_aligned_realloc(block, 80, 8));
    _aligned_free(block);
    _CrtSetAllocHook(previous);
    assert_int_equal(_aligned_msize(block, 8, 0), 8);
    assert_contains(reports, "Client hook free failure");
    _aligned_free(block);
}

static void break_at_the_third_request(void)
{
    long request;
    _CrtIsMemoryBlock(_aligned_malloc(1, 1), 1, &request, NULL, NULL);
    _crtBreakAlloc = request + 2;
    for (int i = 0; i < 5; i++)
        if (write(STDOUT_FILENO, _aligned_malloc(1, 1) ? "." : "!", 1) != 1)
            abort();
}

TEST(break_alloc_traps_in_that_request)
{
    assert_int_equal(in_child(break_at_the_third_request), SIGNALLED + SIGTRAP);
    assert_true(output[0] == '.' && output[1] != '.');
    assert_int_equal(_CrtSetBreakAlloc(-1), -1);
}

TEST(pointer_queries_never_touch_the_pointer)
{
    need_tracking();
    const void *wild = (const void *)opaque_size(8);
    assert_false(_CrtIsValidHeapPointer(wild) || _CrtIsMemoryBlock(wild, 1, NULL, NULL, NULL));
    assert_int_equal(_CrtReportBlockType(wild), -1);
    assert_true(_CrtIsValidPointer(wild, 1, true) && !_CrtIsValidPointer(NULL, 1, true));
}
