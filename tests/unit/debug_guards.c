/* Damage is blamed on the right block, and no amount of it near a block breaks the heap. */
#include "child.h"

/* A size that fills its slot, so that neighbours share a guard. */
enum { SIZE = 464, GUARD = 16, ROW = 300, FAR = 900 };

static unsigned char *first, *second;

static void allocate_neighbours(void)
{
    unsigned char *row[ROW];
    first = second = NULL;
    for (size_t i = 0; i < ROW; i++)
        row[i] = _aligned_malloc(SIZE, 16);
    for (size_t i = ROW / 2; i + 1 < ROW && !first; i++)
        if (row[i + 1] == row[i] + SIZE + GUARD) {
            first = row[i];
            second = row[i + 1];
        }
    for (size_t i = 0; i < ROW; i++)
        if (row[i] != first && row[i] != second)
            _aligned_free(row[i]);
    assert_non_null(first);
}

static void assert_blames(const void *block, const char *side)
{
    char expected[64];
    sprintf_s(expected, sizeof expected, ") at 0x%p.", block);
    assert_int_equal(occurrences(reports, "HEAP CORRUPTION"), 1);
    assert_contains(reports, side);
    assert_contains(reports, expected);
    forget_reports();
}

TEST(each_byte_of_a_shared_guard_is_one_blocks)
{
    allocate_neighbours();
    for (size_t i = 0; i < GUARD; i++) {
        first[SIZE + i] = 0;
        assert_false(_CrtCheckMemory());
        assert_blames(i < GUARD / 2 ? first : second, i < GUARD / 2 ? "after" : "before");
        first[SIZE + i] = 0xFD;
    }
    _aligned_free(first);
    second[-GUARD] = 0;
    _aligned_free(second);
    assert_blames(second, "before");
}

TEST(the_next_slots_comings_and_goings_do_not_hide_an_overrun)
{
    allocate_neighbours();
    first[SIZE] = 0;
    _aligned_free(second);
    bool reused = false;
    static void *others[10 * ROW];
    for (size_t i = 0; i < ROW; i++)
        _aligned_free(_aligned_malloc(1, 1));
    for (size_t i = 0; i < _countof(others); i++)
        reused |= (others[i] = _aligned_malloc(SIZE, 16)) == second;
    for (size_t i = 0; i < _countof(others); i++)
        _aligned_free(others[i]);
    assert_true(reused && !reports[0]);
    _aligned_free(first);
    assert_blames(first, "after");
}

static ptrdiff_t reach;

/* Every block of a row is tried in turn, and so are those at the ends of a span. */
static void smash_rows(void)
{
    static const size_t sizes[] = {1, 100, 5000, 1 << 16, (1 << 20) - 16, 2 << 20};
    (void)_CrtSetReportHook(collect_report);
    for (size_t kind = 0; kind < _countof(sizes); kind++)
        for (size_t i = 0; i < (sizes[kind] <= 100 ? 2500 : sizes[kind] <= 5000 ? 30 : 3); i++) {
            unsigned char *block = opaque(_aligned_malloc(sizes[kind], 16));
            memset(reach > 0 ? block + sizes[kind] : block + reach, 'x', FAR);
            _aligned_free(_aligned_malloc(3000, 16));
            forget_reports();
            _aligned_free(block);
            if (!strstr(reports, reach > 0 ? "DETECTED: after" : "DETECTED: before"))
                _exit(1);
        }
}

TEST(hundreds_of_bytes_past_either_end_give_a_report)
{
    reach = FAR;
    assert_int_equal(in_child(smash_rows), 0);
    reach = -FAR;
    assert_int_equal(in_child(smash_rows), 0);
}

static void overrun_by_three(void)
{
    unsigned char *block = opaque(_aligned_malloc(21, 8));
    block[23] = block[25] = 0;
    _aligned_free(block);
}

TEST(an_overrun_gives_the_size_and_the_first_damaged_offset)
{
    assert_dies(overrun_by_three, "is 21 bytes long; the first damaged byte is at offset 23\n");
}

static void free_the_victim(void)
{
    memset(first, 0, SIZE + GUARD + 1);
    _aligned_free(second);
}

TEST(the_victim_of_an_overrun_names_the_block_before_it)
{
    allocate_neighbours();
    assert_dies(free_the_victim, "probably overrun from a block made by");
    _aligned_free(first);
    _aligned_free(second);
}
