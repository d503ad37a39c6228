/* A heap that has run for a while reuses memory. Every rule still holds there. */
#include "child.h"

enum { SIZE = 40, LINE = 7, WARM = 600 };

static unsigned char *allocate(size_t size, int type)
{
    return opaque(_malloc_dbg(size, type, "reuse.c", LINE));
}

/* Frees more blocks than the heap holds back, so that the next ones get their memory. */
static void warm_up(size_t size)
{
    need_tracking();
    void *blocks[WARM];
    for (size_t i = 0; i < WARM; i++)
        blocks[i] = allocate(size, _NORMAL_BLOCK);
    for (size_t i = 0; i < WARM; i++)
        free(blocks[i]);
}

static long request_of(const void *block)
{
    long request;
    assert_true(_CrtIsMemoryBlock(block, SIZE, &request, NULL, NULL));
    return request;
}

TEST(a_reused_block_is_filled_guarded_and_recorded)
{
    warm_up(SIZE);
    long previous = 0;
    for (int i = 0; i < WARM; i++) {
        unsigned char *block = allocate(SIZE, _NORMAL_BLOCK);
        assert_true(all_bytes(block - 16, 16, 0xFD) && all_bytes(block + SIZE, 8, 0xFD));
        assert_true(all_bytes(block, SIZE, 0xCD));
        long request;
        char *file;
        int line;
        assert_true(_CrtIsMemoryBlock(block, SIZE, &request, &file, &line));
        assert_string_equal(file, "reuse.c");
        assert_true(line == LINE && (i == 0 || request == previous + 1));
        previous = request;
        const unsigned char *stale = opaque(block);
        free(block);
        assert_true(all_bytes(stale, SIZE, 0xDD));
        block = opaque(calloc(SIZE, 1));
        assert_true(all_bytes(block, SIZE, 0));
        previous++;
        free(block);
    }
}

TEST(a_reused_block_is_counted_under_its_type)
{
    warm_up(SIZE);
    _CrtMemState before;
    _CrtMemState during;
    _CrtMemState after;
    _CrtMemCheckpoint(&before);
    void *normal = allocate(SIZE, _NORMAL_BLOCK);
    void *client = allocate(SIZE, _CLIENT_BLOCK);
    _CrtMemCheckpoint(&during);
    free(normal);
    free(client);
    _CrtMemCheckpoint(&after);
    assert_int_equal(during.lSizes[_NORMAL_BLOCK], before.lSizes[_NORMAL_BLOCK] + SIZE);
    assert_int_equal(during.lSizes[_CLIENT_BLOCK], before.lSizes[_CLIENT_BLOCK] + SIZE);
    assert_int_equal(after.lTotalCount, before.lTotalCount + SIZE + SIZE);
    assert_memory_equal(after.lCounts, before.lCounts, sizeof after.lCounts);
    assert_memory_equal(after.lSizes, before.lSizes, sizeof after.lSizes);
}

TEST(the_flags_apply_to_a_reused_block)
{
    warm_up(SIZE);
    _crtDbgFlag = 0;
    unsigned char *block = allocate(SIZE, _NORMAL_BLOCK);
    assert_int_equal(_CrtReportBlockType(block), _IGNORE_BLOCK);
    free(block);

    _crtDbgFlag = _CRTDBG_ALLOC_MEM_DF;
    block = allocate(SIZE, _NORMAL_BLOCK);
    block[SIZE] = 0;
    _crtDbgFlag |= _CRTDBG_CHECK_ALWAYS_DF;
    free(allocate(SIZE, _NORMAL_BLOCK));
    block[SIZE] = 0xFD;
    assert_int_equal(report_counts[_CRT_ASSERT], 2);

    _crtDbgFlag = _CRTDBG_ALLOC_MEM_DF | _CRTDBG_DELAY_FREE_MEM_DF;
    const void *stale = opaque(block);
    free(block);
    assert_int_equal(_CrtReportBlockType(stale), _FREE_BLOCK);
    assert_false(_CrtIsValidHeapPointer(stale));
}

static int operations[_HOOK_FREE + 1];

static int count_operation(int operation, void *block, size_t size, int type, long request,
                           const unsigned char *file, int line)
{
    (void)block, (void)size, (void)type, (void)request, (void)file, (void)line;
    operations[operation]++;
    return true;
}

TEST(the_hook_hears_of_a_reused_block)
{
    warm_up(SIZE);
    _CrtSetAllocHook(count_operation);
    free(allocate(SIZE, _NORMAL_BLOCK));
    _CrtSetAllocHook(NULL);
    assert_true(operations[_HOOK_ALLOC] == 1 && operations[_HOOK_FREE] == 1);
}

static void break_at_the_next_request(void)
{
    _crtBreakAlloc = request_of(allocate(SIZE, _NORMAL_BLOCK)) + 1;
    allocate(SIZE, _NORMAL_BLOCK);
}

TEST(break_alloc_traps_in_a_reused_block)
{
    warm_up(SIZE);
    assert_int_equal(in_child(break_at_the_next_request), SIGNALLED + SIGTRAP);
}

TEST(only_the_start_of_a_live_block_is_a_valid_pointer)
{
    warm_up(SIZE);
    for (size_t offset = 0; offset < SIZE; offset++) {
        void *block = _aligned_offset_malloc(SIZE, 16, offset);
        const uintptr_t address = (uintptr_t)block;
        for (uintptr_t near = address - 16; near < address + SIZE + 8; near++)
            assert_int_equal(_CrtIsValidHeapPointer((void *)near), near == address);
        /* The same place in regions far away, some of which share this one's leaf of the map. */
        for (uintptr_t far = 1 << 16; far != 0; far *= 2)
            assert_false(_CrtIsValidHeapPointer((void *)(address ^ far)) &&
                         _CrtReportBlockType((void *)(address ^ far)) == -1);
        void *moved = _aligned_offset_realloc(block, SIZE + 1, 16, offset);
        assert_true(_CrtIsValidHeapPointer(moved) && !_CrtIsValidHeapPointer((void *)address));
        _aligned_free(moved);
        assert_false(_CrtIsValidHeapPointer(moved));
    }
}

/* Neighbours are filled to the brim, at every size near the edge of a class. */
TEST(blocks_of_every_class_keep_apart)
{
    enum { NEIGHBOURS = 3 };
    for (size_t edge = 16; edge <= 2 << 20; edge += edge < 512 ? 16 : edge / 8)
        for (size_t size = edge - 15; size <= edge; size += 15) {
            unsigned char *blocks[NEIGHBOURS];
            for (int i = 0; i < NEIGHBOURS; i++)
                blocks[i] = memset(_aligned_malloc(size, 16), i, size);
            for (int i = 0; i < NEIGHBOURS; i++) {
                assert_true(blocks[i][0] == i && blocks[i][size - 1] == i);
                assert_int_equal(_aligned_msize(blocks[i], 16, 0), size);
                _aligned_free(blocks[i]);
            }
        }
    assert_string_equal(reports, "");
}

TEST(memory_that_went_back_to_the_system_is_zero_for_calloc)
{
    enum { COUNT = 160, LARGE = 50000 };
    void *blocks[COUNT];
    void *kept[COUNT / 8]; /* so that their neighbours are cleared, and not unmapped */
    for (size_t size = LARGE; size < (size_t)3 * LARGE; size += LARGE) {
        for (size_t i = 0; i < COUNT; i++) {
            blocks[i] = _aligned_recalloc(NULL, size, 1, 16);
            assert_true(all_bytes(blocks[i], size, 0));
            memset(blocks[i], 1, size);
        }
        for (size_t i = 0; i < COUNT; i++)
            if (size == LARGE && i % 8 == 0)
                kept[i / 8] = blocks[i];
            else
                _aligned_free(blocks[i]);
    }
    for (size_t i = 0; i < _countof(kept); i++)
        _aligned_free(kept[i]);
    assert_string_equal(reports, "");
}
