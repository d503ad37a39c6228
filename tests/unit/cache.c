/* The release library's per-thread cache gives its memory back. Uses glibc's statistics. */
#include <pthread.h>

#include "unit.h"

enum { BLOCKS = 20000, BOUND = 1100 * 1024, GLIBC_OWN_CACHE = 300 * 1024 };

static void *fill_cache(void *unused)
{
    static void *blocks[BLOCKS];
    for (size_t i = 0; i < BLOCKS; i++)
        blocks[i] = _aligned_malloc(1 + i % 1000, 16);
    for (size_t i = 0; i < BLOCKS; i++)
        _aligned_free(blocks[i]);
    return unused;
}

TEST(the_cache_is_bounded_and_heapmin_empties_it)
{
    const size_t before = mallinfo2().uordblks;
    fill_cache(NULL);
    assert_true(mallinfo2().uordblks > before + GLIBC_OWN_CACHE);
    assert_true(mallinfo2().uordblks < before + BOUND + GLIBC_OWN_CACHE);
    assert_int_equal(_heapmin(), 0);
    assert_true(mallinfo2().uordblks < before + GLIBC_OWN_CACHE);
}

static void churn_pages(void)
{
    void *blocks[64] = {0};
    for (size_t i = 0; i < 5000; i++) {
        const size_t size = 4096 + i * 7919 % 61440;
        _aligned_free(blocks[i % 64]);
        blocks[i % 64] = memset(_aligned_malloc(size, 4096), 1, size);
        assert_true(placed(blocks[i % 64], 4096, 0));
        assert_int_equal(_aligned_msize(blocks[i % 64], 4096, 0), size);
    }
    for (size_t i = 0; i < 64; i++)
        _aligned_free(blocks[i]);
}

TEST(spare_pages_are_bounded_and_heapmin_frees_them)
{
    _aligned_free(_aligned_malloc(1, 1));
    const size_t before = mallinfo2().uordblks;
    churn_pages();
    const size_t kept_kib = (mallinfo2().uordblks - before) / 1024;
    assert_true(kept_kib >= 64 && kept_kib <= 520);
    assert_int_equal(_heapmin(), 0);
    assert_true(mallinfo2().uordblks < before + 4096);
}

TEST(spare_pages_serve_only_a_request_that_they_fit_closely)
{
    void *block = _aligned_malloc(40000, 4096);
    const uintptr_t address = (uintptr_t)block;
    _aligned_free(block);
    void *larger = _aligned_malloc(41000, 4096);
    void *smaller = _aligned_malloc(20000, 4096);
    block = _aligned_malloc(39000, 4096);
    assert_true((uintptr_t)block == address);
    _aligned_free(block);
    _aligned_free(smaller);
    _aligned_free(larger);
}

static void *fill_cache_now_and_at_exit(void *key)
{
    pthread_setspecific(*(pthread_key_t *)key, _aligned_malloc(100, 64));
    _aligned_free(_aligned_malloc(10000, 4096));
    return fill_cache(NULL);
}

TEST(a_thread_that_exits_leaves_nothing)
{
    pthread_key_t key;
    _aligned_free(_aligned_malloc(1, 1));
    assert_int_equal(pthread_key_create(&key, _aligned_free), 0);
    const size_t before = mallinfo2().uordblks;
    for (int i = 0; i < 50; i++) {
        pthread_t thread;
        assert_int_equal(pthread_create(&thread, NULL, fill_cache_now_and_at_exit, &key), 0);
        pthread_join(thread, NULL);
    }
    assert_true(mallinfo2().uordblks < before + 8192);
}
