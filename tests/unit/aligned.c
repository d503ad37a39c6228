/* The rules of the _aligned_ functions, in either library. */
#include "child.h"

TEST(every_alignment_and_offset_is_honoured)
{
    for (size_t alignment = 1; alignment <= 1 << 20; alignment *= 2) {
        for (size_t offset = 0; offset < 77; offset += 19) {
            unsigned char *block = _aligned_offset_malloc(77, alignment, offset);
            assert_true(placed(block, alignment, offset));
            memset(block, 1, 77);
            assert_int_equal(_aligned_msize(block, alignment, offset), 77);
            _aligned_free(block);
        }
    }
}

TEST(a_bad_alignment_is_invalid_in_every_function)
{
    static const size_t bad[] = {0, 3, 24, SIZE_MAX};
    char *block = strcpy(_aligned_malloc(8, 16), "content");
    for (size_t i = 0; i < _countof(bad); i++) {
        assert_invalid(_aligned_malloc(8, bad[i]), NULL);
        assert_invalid(_aligned_offset_malloc(8, bad[i], 1), NULL);
        assert_invalid(_aligned_realloc(block, 80, bad[i]), NULL);
        assert_invalid(_aligned_realloc(block, 0, bad[i]), NULL);
        assert_invalid(_aligned_offset_realloc(block, 80, bad[i], 1), NULL);
        assert_invalid(_aligned_recalloc(block, 8, 10, bad[i]), NULL);
        assert_invalid(_aligned_offset_recalloc(block, 8, 10, bad[i], 1), NULL);
        assert_invalid(_aligned_msize(block, bad[i], 0), SIZE_MAX);
    }
    assert_string_equal(block, "content");
    _aligned_free(block);
}

TEST(an_offset_must_be_zero_or_below_the_size)
{
    char *block = strcpy(_aligned_offset_malloc(8, 16, 7), "content");
    assert_invalid(_aligned_offset_malloc(8, 16, 8), NULL);
    assert_invalid(_aligned_offset_malloc(0, 16, 1), NULL);
    assert_invalid(_aligned_offset_realloc(block, 7, 16, 7), NULL);
    assert_invalid(_aligned_offset_recalloc(block, 7, 1, 16, 7), NULL);
    assert_string_equal(block, "content");
    _aligned_free(block);
}

TEST(arguments_are_checked_before_the_size)
{
    assert_invalid(_aligned_malloc(SIZE_MAX, 3), NULL);
    assert_invalid(_aligned_offset_malloc(SIZE_MAX, 16, SIZE_MAX), NULL);
    assert_invalid(_aligned_recalloc(NULL, SIZE_MAX, 2, 3), NULL);
}

TEST(a_size_beyond_the_limit_is_out_of_memory_and_keeps_the_block)
{
    assert_int_equal(_HEAP_MAXREQ, SIZE_MAX - 31);
    char *block = strcpy(_aligned_malloc(8, 64), "content");
    for (size_t below = 0; below < 200; below++) {
        assert_no_memory(_aligned_malloc(SIZE_MAX - below, 64));
        assert_no_memory(_aligned_offset_malloc(SIZE_MAX - below, 1, 5));
        assert_no_memory(_aligned_realloc(block, SIZE_MAX - below, 64));
    }
    assert_no_memory(_aligned_malloc(8, SIZE_MAX / 2 + 1));
    assert_no_memory(_aligned_recalloc(block, SIZE_MAX / 2 + 2, 2, 64));
    assert_no_memory(_aligned_offset_recalloc(block, 2, SIZE_MAX / 2 + 1, 64, 1));
    assert_string_equal(block, "content");
    assert_int_equal(_aligned_msize(block, 64, 0), 8);
    _aligned_free(block);
}

TEST(size_zero_is_invalid_in_debug_and_unique_in_release)
{
    if (debug_build) {
        assert_invalid(_aligned_malloc(0, 16), NULL);
        assert_contains(reports, "zero_size");
        return;
    }
    void *first = _aligned_malloc(0, 16);
    void *second = _aligned_malloc(0, 16);
    assert_true(placed(first, 16, 0) && placed(second, 16, 0) && opaque(first) != opaque(second));
    assert_int_equal(_aligned_msize(first, 16, 0), 0);
    _aligned_free(first);
    _aligned_free(second);
}

TEST(the_offset_forms_take_size_zero)
{
    void *block = _aligned_offset_malloc(0, 32, 0);
    assert_true(placed(block, 32, 0));
    assert_int_equal(handler_calls, 0);
    _aligned_free(block);
}

TEST(realloc_allocates_from_null_and_frees_at_zero)
{
    const size_t before = live_blocks(_NORMAL_BLOCK);
    void *block = _aligned_realloc(NULL, 10, 128);
    assert_true(placed(block, 128, 0));
    assert_fails(_aligned_realloc(block, 0, 128), NULL, 0, 0);
    assert_fails(_aligned_recalloc(_aligned_malloc(1, 8), 0, 4, 8), NULL, 0, 0);
    assert_int_equal(live_blocks(_NORMAL_BLOCK), before);
}

TEST(recalloc_zeroes_what_a_shrink_left_behind)
{
    unsigned char *block = memset(_aligned_malloc(100, 32), 7, 100);
    block = _aligned_recalloc(_aligned_realloc(block, 90, 32), 25, 4, 32);
    assert_true(all_bytes(block, 90, 7) && all_bytes(block + 90, 10, 0));
    _aligned_free(block);
}

TEST(null_is_invalid_for_msize_and_ignored_by_free)
{
    assert_invalid(_aligned_msize(NULL, 16, 0), SIZE_MAX);
    void (*release)(void *) = &_aligned_free;
    assert_fails((release(NULL), 0), 0, 0, 0);
}

TEST(free_keeps_errno)
{
    void *block = _aligned_malloc(1 << 20, 64);
    errno = EDOM;
    _aligned_free(block);
    assert_int_equal(errno, EDOM);
}

static void free_twice(void)
{
    void *neighbour = _aligned_malloc(40, 64);
    void *block = _aligned_malloc(40, 64);
    _aligned_free(block);
    _aligned_free(neighbour);
    _aligned_free(opaque(block));
}

static void free_an_interior_pointer(void)
{
    _aligned_free((char *)_aligned_recalloc(NULL, 1, 200, 16) + 32);
}

TEST(a_bad_free_ends_the_program_with_a_message)
{
    if (watched())
        skip();
    assert_dies(free_twice, debug_build ? "double free" : "not a live aligned block");
    assert_dies(free_an_interior_pointer, debug_build ? "interior" : "not a live aligned block");
}
