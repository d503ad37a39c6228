/* Each misuse of the heap gets a report that says which it is, and the checker lives on. */
#include "child.h"

static unsigned char *plain_block(void)
{
    need_tracking();
    return opaque(_malloc_dbg(24, _NORMAL_BLOCK, "origin.c", 5));
}

static void assert_one_error(const char *kind, bool has_origin)
{
    assert_int_equal(report_counts[_CRT_ERROR], 1);
    assert_contains(reports, kind);
    assert_int_equal(occurrences(reports, "Memory allocated at origin.c(5)."), has_origin);
    forget_reports();
    assert_true(_CrtCheckMemory());
}

TEST(a_double_free_names_the_block)
{
    for (int delayed = 0; delayed < 2; delayed++) {
        unsigned char *block = plain_block();
        unsigned char *volatile stale = block;
        _crtDbgFlag |= delayed ? _CRTDBG_DELAY_FREE_MEM_DF : 0;
        free(block);
        void *successor = malloc(24);
        free(stale);
        assert_one_error("double free", true);
        assert_null(_realloc_dbg(stale, 9, _NORMAL_BLOCK, NULL, 0));
        assert_one_error("use after free", true);
        free(successor);
    }
}

TEST(a_double_aligned_free_names_the_block_whatever_its_size)
{
    for (size_t size = 9; size < 10000000; size *= 10) {
        void *block = _aligned_malloc_dbg(size, 64, "origin.c", 5);
        _aligned_free(block);
        _aligned_free(block);
        assert_one_error("double free", true);
    }
}

TEST(an_interior_pointer_names_the_block_and_the_offset)
{
    unsigned char *block = plain_block();
    free(opaque(block + 7));
    assert_contains(reports, "offset 7 of Normal block");
    assert_one_error("interior pointer", true);
    free(block);
}

TEST(a_wild_pointer_is_not_read)
{
    need_tracking();
    char local[32] = "";
    void *wild[] = {local + 16, (void *)opaque_size(8), (void *)opaque_size(SIZE_MAX)};
    for (size_t i = 0; i < _countof(wild); i++) {
        free(opaque(wild[i]));
        assert_one_error("wild pointer", false);
        _aligned_free(wild[i]);
        assert_one_error("wild pointer", false);
        assert_int_equal(_msize(wild[i]), SIZE_MAX);
        assert_one_error("wild pointer", false);
    }
}

TEST(a_mix_up_of_the_families_keeps_the_block)
{
    void *plain = plain_block();
    void *aligned = _aligned_malloc(24, 16);
    _aligned_free(plain);
    assert_one_error("was not allocated by _aligned routines, use free()", false);
    free(opaque(aligned));
    assert_one_error("was allocated by aligned routines, use _aligned_free()", false);
    assert_null(_aligned_realloc(plain, 50, 16));
    assert_one_error("was not allocated by _aligned routines, use realloc()", false);
    assert_null(realloc(opaque(aligned), 50));
    assert_one_error("was allocated by aligned routines, use _aligned_realloc()", false);
    free(plain);
    _aligned_free(aligned);
    assert_string_equal(reports, "");
}

TEST(an_overrun_is_found_by_free_and_by_realloc)
{
    unsigned char *block = plain_block();
    block[24] = 0;
    free(block);
    assert_one_error("HEAP CORRUPTION DETECTED: after", true);
    block = plain_block();
    block[24] = 0;
    free(realloc(block, 48));
    assert_one_error("HEAP CORRUPTION DETECTED: after", true);
}

TEST(a_wrong_block_type_is_reported)
{
    _free_dbg(plain_block(), _CLIENT_BLOCK);
    assert_contains(reports, "was freed as a Client block");
    free(_malloc_dbg(1, 77, NULL, 0));
    assert_contains(reports, "bad memory block type");
}

static void free_twice(void)
{
    void *block = _aligned_malloc(1, 1);
    _aligned_free(block);
    _aligned_free(block);
}

TEST(by_default_an_error_aborts_and_stderr_gets_all_three_call_sites)
{
    assert_dies(free_twice, "double free");
    assert_contains(output, "\n    detected in ");
    assert_contains(output, "\n    allocated by ");
    assert_contains(output, "\n    freed by ");
}
