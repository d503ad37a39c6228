/* The _aligned_*_dbg routines. The first part takes the contract of _aligned_malloc_dbg and
   _aligned_offset_malloc_dbg one sentence at a time. */
#define _CRTDBG_MAP_ALLOC
#include "unit.h"

enum { SIZE = 21, OFFSET = 5 };

/* Runs the body with a block from each of the two functions. */
#define FOR_BOTH(block, file, line)                                                                \
    for (size_t offset = 0; offset <= OFFSET; offset += OFFSET)                                    \
        for (unsigned char *(block) = allocate(offset, file, line); (block);                       \
             _aligned_free_dbg(block), (block) = NULL)

static unsigned char *allocate(size_t offset, const char *file, int line)
{
    void *block = offset ? _aligned_offset_malloc_dbg(SIZE, 64, offset, file, line)
                         : _aligned_malloc_dbg(SIZE, 64, file, line);
    assert_non_null(block);
    return opaque(block);
}

static void assert_origin(const void *block, unsigned size, const char *file, int line)
{
    char *recorded_file;
    int recorded_line;
    assert_true(_CrtIsMemoryBlock(block, size, NULL, &recorded_file, &recorded_line));
    assert_string_equal(recorded_file ? recorded_file : "none", file ? file : "none");
    assert_int_equal(recorded_line, line);
}

TEST(the_block_plus_its_offset_is_on_the_boundary)
{
    for (size_t alignment = 1; alignment <= 65536; alignment *= 2) {
        void *plain = _aligned_malloc_dbg(SIZE, alignment, NULL, 0);
        void *shifted = _aligned_offset_malloc_dbg(SIZE, alignment, SIZE - 1, NULL, 0);
        assert_true(placed(plain, alignment, 0) && placed(shifted, alignment, SIZE - 1));
        _aligned_free_dbg(plain);
        _aligned_free_dbg(shifted);
    }
}

TEST(the_block_is_filled_with_cd)
{
    FOR_BOTH (block, NULL, 0)
        assert_true(all_bytes(block, SIZE, 0xCD));
}

TEST(four_fd_bytes_touch_each_end)
{
    FOR_BOTH (block, NULL, 0)
        assert_true(all_bytes(block - 4, 4, 0xFD) && all_bytes(block + SIZE, 4, 0xFD));
}

TEST(a_write_to_either_guard_is_found)
{
    FOR_BOTH (block, "guards.c", 3) {
        block[SIZE] = block[-1] = 0;
        forget_reports();
        assert_false(_CrtCheckMemory());
        assert_contains(reports, "HEAP CORRUPTION DETECTED: before Normal block");
        assert_contains(reports, "HEAP CORRUPTION DETECTED: after Normal block");
        assert_contains(reports, "Memory allocated at guards.c(3).");
        block[SIZE] = block[-1] = 0xFD;
        assert_true(_CrtCheckMemory());
    }
}

TEST(file_and_line_are_recorded_and_the_file_may_be_null)
{
    FOR_BOTH (block, "100%s.c", 12)
        assert_origin(block, SIZE, "100%s.c", 12);
    FOR_BOTH (block, NULL, 0)
        assert_origin(block, SIZE, NULL, 0);
}

TEST(it_is_a_normal_block_with_the_users_address_and_size)
{
    _CrtMemState before;
    _CrtMemCheckpoint(&before);
    FOR_BOTH (block, "leak.c", 7) {
        char expected[100];
        sprintf_s(expected, sizeof expected, "normal block at 0x%p, 21 bytes long.\n", block);
        assert_int_equal(_CrtReportBlockType(block), _NORMAL_BLOCK);
        forget_reports();
        _CrtMemDumpAllObjectsSince(&before);
        assert_contains(reports, "leak.c(7) : {");
        assert_contains(reports, expected);
        assert_true(_CrtDumpMemoryLeaks());
    }
    assert_int_equal(live_blocks(_NORMAL_BLOCK), before.lCounts[_NORMAL_BLOCK]);
}

TEST(a_size_that_exceeds_the_limit_with_its_overhead_is_out_of_memory)
{
    static const size_t sizes[] = {SIZE_MAX, _HEAP_MAXREQ + 1, _HEAP_MAXREQ, _HEAP_MAXREQ - 40};
    for (size_t i = 0; i < _countof(sizes); i++) {
        assert_no_memory(_aligned_malloc_dbg(sizes[i], 16, NULL, 0));
        assert_no_memory(_aligned_offset_malloc_dbg(sizes[i], 16, OFFSET, NULL, 0));
    }
}

TEST(an_alignment_that_is_no_power_of_two_is_invalid)
{
    assert_invalid(_aligned_malloc_dbg(SIZE, 0, NULL, 0), NULL);
    assert_invalid(_aligned_malloc_dbg(SIZE, 24, NULL, 0), NULL);
    assert_invalid(_aligned_offset_malloc_dbg(SIZE, 0, OFFSET, NULL, 0), NULL);
    assert_invalid(_aligned_offset_malloc_dbg(SIZE, 24, OFFSET, NULL, 0), NULL);
    assert_contains(reports, "_aligned_offset_malloc_dbg: the alignment");
}

TEST(size_zero_is_invalid_without_an_offset_and_the_report_names_the_option)
{
    assert_invalid(_aligned_malloc_dbg(0, 16, NULL, 0), NULL);
    assert_contains(reports, "zero_size");
    void *empty = _aligned_offset_malloc_dbg(0, 16, 0, NULL, 0);
    assert_int_equal(_aligned_msize_dbg(empty, 16, 0), 0);
    _aligned_free_dbg(empty);
}

TEST(an_offset_that_is_not_below_the_size_is_invalid)
{
    assert_invalid(_aligned_offset_malloc_dbg(SIZE, 16, SIZE, NULL, 0), NULL);
    assert_invalid(_aligned_offset_malloc_dbg(0, 16, 1, NULL, 0), NULL);
}

TEST(the_resizing_routines_keep_the_contents_and_record_their_own_line)
{
    unsigned char *block = memset(_aligned_realloc_dbg(NULL, 4, 32, "a.c", 1), 7, 4);
    block = _aligned_realloc_dbg(block, 10, 32, "b.c", 2);
    assert_origin(block, 10, "b.c", 2);
    block = _aligned_recalloc_dbg(block, 4, 5, 32, "c.c", 3);
    assert_origin(block, 20, "c.c", 3);
    block = _aligned_offset_realloc_dbg(block, 30, 32, OFFSET, "d.c", 4);
    assert_origin(block, 30, "d.c", 4);
    block = _aligned_offset_recalloc_dbg(block, 8, 5, 32, OFFSET, "e.c", 5);
    assert_origin(block, 40, "e.c", 5);
    assert_true(placed(block, 32, OFFSET) && all_bytes(block, 4, 7));
    assert_true(all_bytes(block + 4, 6, 0xCD) && all_bytes(block + 10, 10, 0));
    assert_true(all_bytes(block + 20, 10, 0xCD) && all_bytes(block + 30, 10, 0));
    assert_int_equal(_aligned_msize_dbg(block, 32, OFFSET), 40);
    assert_null(_aligned_realloc_dbg(block, 0, 32, NULL, 0));
    assert_false(_CrtReportBlockType(block) == _NORMAL_BLOCK);
}

#define assert_mapped(block, call, size) assert_origin((block) = (call), size, __FILE__, __LINE__)

TEST(map_alloc_covers_the_family)
{
    void *block;
    assert_mapped(block, _aligned_malloc(1, 8), 1);
    assert_mapped(block, _aligned_realloc(block, 2, 8), 2);
    assert_mapped(block, _aligned_recalloc(block, 3, 1, 8), 3);
    (&_aligned_free)(block);
    assert_mapped(block, _aligned_offset_malloc(4, 8, 1), 4);
    assert_mapped(block, _aligned_offset_realloc(block, 5, 8, 1), 5);
    assert_mapped(block, _aligned_offset_recalloc(block, 6, 1, 8, 1), 6);
    assert_int_equal(_aligned_msize(block, 8, 1), 6);
    _aligned_free(block);
}

TEST(map_alloc_covers_the_plain_routines_and_the_helpers)
{
    need_tracking();
    void *blocks[8];
    assert_mapped(blocks[0], malloc(1), 1);
    assert_mapped(blocks[0], realloc(blocks[0], 2), 2);
    assert_mapped(blocks[0], _recalloc(blocks[0], 3, 1), 3);
    assert_mapped(blocks[0], _expand(blocks[0], 2), 2);
    assert_mapped(blocks[1], calloc(2, 2), 4);
    assert_mapped(blocks[2], _strdup("ab"), 3);
    assert_mapped(blocks[3], _wcsdup(L"a"), 2 * sizeof(wchar_t));
    assert_mapped(blocks[4], _fullpath(NULL, "/a", 0), 3);
    assert_mapped(blocks[5], _wfullpath(NULL, L"/a", 0), 3 * sizeof(wchar_t));
    assert_mapped(blocks[6], _getcwd(NULL, 5000), 5000);
    assert_mapped(blocks[7], _wgetcwd(NULL, 5000), 5000 * sizeof(wchar_t));
    for (size_t i = 0; i < _countof(blocks); i++)
        free(blocks[i]);
    char *value;
    wchar_t *wide;
    setenv("MAPPED", "x", true);
    assert_origin((_dupenv_s(&value, NULL, "MAPPED"), value), 2, __FILE__, __LINE__);
    assert_origin((_wdupenv_s(&wide, NULL, L"MAPPED"), wide), sizeof L"x", __FILE__, __LINE__);
    free(value);
    free(wide);
}
