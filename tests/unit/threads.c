/* Threads trade blocks while another forks, checks, snapshots and dumps. */
#include <pthread.h>
#include <stdatomic.h>

#include "child.h"

enum { TRADERS = 3, SLOTS = 64, ROUNDS = 20 };

static void *_Atomic aligned_slots[SLOTS];
static void *_Atomic plain_slots[SLOTS];
static atomic_bool stop;
static atomic_int faults;

static void trade(uint64_t *seed)
{
    const size_t size = 1 + random_below(seed, 600);
    void *mine = memset(_aligned_malloc(size, 32), (int)(size % 256), size);
    void *theirs = atomic_exchange(&aligned_slots[random_below(seed, SLOTS)], mine);
    if (theirs) {
        const size_t their_size = _aligned_msize(theirs, 32, 0);
        theirs = _aligned_realloc(theirs, their_size + size, 32);
        faults += !all_bytes(theirs, their_size, (int)(their_size % 256));
    }
    _aligned_free(theirs);
    free(atomic_exchange(&plain_slots[random_below(seed, SLOTS)], malloc(size)));
}

static void *trade_until_stopped(void *seed)
{
    while (!stop) {
        for (int i = 0; i < 200; i++)
            trade(seed);
        usleep(100);
    }
    return NULL;
}

static void use_the_heap(void)
{
    for (uint64_t seed = 9, i = 0; i < 100; i++)
        trade(&seed);
    _exit(faults > 0 || !_CrtCheckMemory());
}

static void allocate(void)
{
    _aligned_free(_aligned_malloc(8, 8));
    free(opaque(malloc(8)));
}

static void empty_the_slots(void)
{
    for (size_t i = 0; i < SLOTS; i++) {
        _aligned_free(atomic_exchange(&aligned_slots[i], NULL));
        free(atomic_exchange(&plain_slots[i], NULL));
    }
}

TEST(no_deadlock_no_false_report_and_exact_counts)
{
    const size_t before = live_blocks(_NORMAL_BLOCK);
    pthread_t traders[TRADERS];
    uint64_t seeds[TRADERS] = {1, 2, 3};
    if (!watched())
        assert_int_equal(pthread_atfork(allocate, allocate, allocate), 0);
    for (size_t i = 0; i < TRADERS; i++)
        assert_int_equal(pthread_create(&traders[i], NULL, trade_until_stopped, &seeds[i]), 0);
    for (int round = 0; round < ROUNDS; round++) {
        usleep(5000);
        faults += !_CrtCheckMemory();
        live_blocks(_NORMAL_BLOCK);
        _CrtMemDumpAllObjectsSince(NULL);
        /* A sanitizer's own allocator is not safe in the child of a process with threads. */
        faults += !watched() && in_child(use_the_heap) != 0;
    }
    stop = true;
    for (size_t i = 0; i < TRADERS; i++)
        pthread_join(traders[i], NULL);
    empty_the_slots();
    assert_int_equal(faults, 0);
    assert_int_equal(report_counts[_CRT_ERROR] + report_counts[_CRT_ASSERT], 0);
    assert_int_equal(live_blocks(_NORMAL_BLOCK), before);
}
