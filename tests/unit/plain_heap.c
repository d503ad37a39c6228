/* The rest of <malloc.h> and <new.h>, in either library. */
#include "unit.h"

static void need_sizes(void)
{
    void *block = malloc(1);
    errno = 0;
    const bool known = _msize(block) != SIZE_MAX;
    assert_int_equal(errno, known ? 0 : ENOSYS);
    free(block);
    if (!known)
        skip();
}

TEST(msize_is_exact_on_the_debug_heap_and_usable_elsewhere)
{
    need_sizes();
    void *block = malloc(13);
    assert_true(tracks_malloc() ? _msize(block) == 13 : _msize(block) >= 13);
    memset(opaque(block), 1, _msize(block));
    free(block);
    assert_invalid(_msize(NULL), SIZE_MAX);
    assert_int_equal(report_counts[_CRT_ERROR], 0);
}

TEST(expand_never_moves_a_block)
{
    need_sizes();
    char *block = strcpy(malloc(300), "content");
    assert_ptr_equal(_expand(block, 20), block);
    assert_ptr_equal(_expand(block, 300), block);
    assert_no_memory(_expand(block, 1 << 20));
    assert_no_memory(_expand(block, SIZE_MAX));
    assert_invalid(_expand(NULL, 1), NULL);
    assert_string_equal(block, "content");
    free(block);
}

TEST(recalloc_never_shows_stale_bytes)
{
    need_sizes();
    uint64_t random = 1;
    for (int round = 0; round < 100; round++) {
        size_t size = 1 + random_below(&random, 300);
        free(memset(opaque(malloc(size + 8)), 0xAA, size + 8));
        unsigned char *block = round % 2 ? calloc(1, size) : _recalloc(NULL, size, 1);
        assert_true(all_bytes(block, size, 0));
        for (int i = 0; i < 20; i++) {
            const size_t next = 1 + random_below(&random, i % 5 ? 300 : 9000);
            const size_t kept = next < size ? next : size;
            block = _recalloc(memset(block, 0xAA, size), next, 1);
            assert_true(all_bytes(block, kept, 0xAA) && all_bytes(block + kept, next - kept, 0));
            size = next;
        }
        assert_no_memory(_recalloc(block, SIZE_MAX / 2 + 2, 2));
        assert_null(_recalloc(block, 0, 1));
    }
}

TEST(malloca_serves_any_size_and_freea_takes_both_kinds)
{
    static const size_t sizes[] = {0, 1, _ALLOCA_S_THRESHOLD, _ALLOCA_S_THRESHOLD + 1, 1 << 24};
    const size_t before = live_blocks(_NORMAL_BLOCK);
    for (size_t i = 0; i < _countof(sizes);) {
        void *block = _malloca(sizes[i++]);
        assert_true(placed(block, 8, 0));
        memset(block, 1, sizes[i - 1]);
        assert_int_equal(live_blocks(_NORMAL_BLOCK), before + debug_build);
        _freea(block);
    }
    _freea(NULL);
    assert_no_memory(_malloca(opaque_size(SIZE_MAX)));
    assert_int_equal(live_blocks(_NORMAL_BLOCK), before);
    assert_string_equal(strcpy(_alloca(6), "stack"), "stack");
}

TEST(heapwalk_and_heapchk_are_real_in_debug_and_say_so_in_release)
{
    _HEAPINFO entry = {0};
    assert_invalid(_heapwalk(NULL), _HEAPBADPTR);
    if (!debug_build) {
        assert_fails(_heapwalk(&entry), _HEAPEND, ENOSYS, 0);
        assert_fails(_heapchk(), _HEAPOK, ENOSYS, 0);
        return;
    }
    unsigned char *block = opaque(_aligned_malloc(59, 8));
    int found = 0;
    int status;
    while ((status = _heapwalk(&entry)) == _HEAPOK)
        found +=
            (void *)entry._pentry == block && entry._size == 59 && entry._useflag == _USEDENTRY;
    assert_int_equal(status, _HEAPEND);
    assert_int_equal(found, 1);
    assert_int_equal(_heapchk(), _HEAPOK);
    block[59]++;
    assert_int_equal(_heapchk(), _HEAPBADNODE);
    block[59]--;
    _aligned_free(block);
    entry._pentry = (void *)block;
    assert_int_equal(_heapwalk(&entry), _HEAPBADPTR);
}

static size_t wanted;
static int retries;

static int retry_a_few_times(size_t size)
{
    wanted = size;
    return retries-- > 0;
}

TEST(the_new_handler_serves_allocation_only_in_new_mode)
{
    assert_int_equal(_callnewh(1), 0);
    assert_null(_set_new_handler(retry_a_few_times));
    assert_true(_query_new_handler() == retry_a_few_times);
    retries = 3;
    assert_int_equal(_callnewh(7), 1);
    assert_no_memory(_aligned_malloc(_HEAP_MAXREQ, 16));
    assert_int_equal(wanted, 7);

    assert_int_equal(_set_new_mode(1), 0);
    assert_invalid(_set_new_mode(2), -1);
    assert_int_equal(_query_new_mode(), 1);
    assert_no_memory(_aligned_malloc(_HEAP_MAXREQ, 16));
    assert_int_equal(wanted, _HEAP_MAXREQ);
    assert_int_equal(retries, -1);
}
