/* What keeps a block from being lost, and what does not. */
#include <fcntl.h>
#include <malloc.h>
#include <pthread.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "lose.h"
#include "unit.h"

static holder global;

static size_t page(void)
{
    return (size_t)sysconf(_SC_PAGESIZE);
}

static void *map(size_t size, int protection, int flags, int descriptor)
{
    void *pages = mmap(NULL, size, protection, flags, descriptor, 0);
    assert_true(pages != MAP_FAILED);
    return pages;
}

/* An emulator has no /proc that shows inaccessible or untouched pages. */
static void need_real_kernel(void)
{
    if (getenv("EMULATED"))
        skip();
}

TEST(variables_keep_blocks)
{
    static _Thread_local holder per_thread;
    holder local;
    assert_true(keeps_block(&global));
    assert_true(keeps_block(&per_thread));
    assert_true(keeps_block(&local));
}

TEST(a_scan_keeps_errno)
{
    lose_block();
    errno = EDOM;
    assert_int_equal(msvccompat_report_lost(), 1);
    assert_int_equal(errno, EDOM);
}

__attribute__((noinline)) static void move_to_key(pthread_key_t key)
{
    pthread_setspecific(key, global);
    global = NULL;
}

TEST(keys_keep_blocks)
{
    enum { KEYS = 70 }; /* glibc allocates room for the later ones */
    pthread_key_t keys[KEYS];
    for (size_t i = 0; i < KEYS; i++) {
        assert_int_equal(pthread_key_create(&keys[i], NULL), 0);
        give_block(&global);
        move_to_key(keys[i]);
    }
    fill_dead_frames(NULL);
    assert_int_equal(msvccompat_report_lost(), 0);
    pthread_setspecific(keys[KEYS - 1], NULL);
    assert_int_equal(msvccompat_report_lost(), 1);
}

__attribute__((noinline)) static void point_at(size_t size, size_t offset)
{
    global = calloc(1, size); /* NOLINT(clang-analyzer-optin.portability.UnixAPI): 0 is a case */
    global = (char *)global + offset;
}

static int lost_with_pointer_at(size_t size, size_t offset)
{
    point_at(size, offset);
    fill_dead_frames(NULL);
    const int lost = msvccompat_report_lost();
    global = NULL;
    assert_int_equal(msvccompat_report_lost(), !lost);
    return lost;
}

TEST(a_pointer_must_be_inside)
{
    assert_int_equal(lost_with_pointer_at(100, 99), 0);
    assert_int_equal(lost_with_pointer_at(100, 100), 1);
    assert_int_equal(lost_with_pointer_at(3000000, 2999999), 0);
    assert_int_equal(lost_with_pointer_at(0, 0), 0);
    /* What new T[0] gives. */
    assert_int_equal(lost_with_pointer_at(sizeof(size_t), sizeof(size_t)), 0);
}

TEST(blocks_keep_blocks)
{
    enum { LAST = 999999 };
    holder *small = calloc(2, sizeof *small), *large = calloc(LAST + 1, sizeof *large);
    holder *aligned = _aligned_malloc(sizeof *aligned, 4096);
    assert_true(keeps_block(&small[1]) && keeps_block(&large[LAST]) && keeps_block(aligned));
    free((void *)small);
    free((void *)large);
    _aligned_free((void *)aligned);
}

TEST(a_freed_block_keeps_nothing)
{
    for (int delay = 0; delay <= _CRTDBG_DELAY_FREE_MEM_DF; delay += _CRTDBG_DELAY_FREE_MEM_DF) {
        _CrtSetDbgFlag(_CRTDBG_ALLOC_MEM_DF | delay);
        global = calloc(1, sizeof global);
        give_block(global);
        free(global);
        global = NULL;
        assert_int_equal(msvccompat_report_lost(), 1);
    }
}

TEST(an_untracked_block_is_a_root)
{
    _CrtSetDbgFlag(0);
    give_block(&global);
    _CrtSetDbgFlag(_CRTDBG_ALLOC_MEM_DF);
    give_block(global);
    global = NULL;
    assert_int_equal(msvccompat_report_lost(), 0);
}

TEST(dead_frames_keep_nothing)
{
    lose_far_below();
    assert_int_equal(msvccompat_report_lost(), 1);
}

TEST(reused_addresses_are_not_kept_by_the_heap)
{
    for (int round = 0; round < 20; round++) {
        for (int i = 0; i < 300; i++) {
            give_block(&global);
            free(global);
        }
        assert_true(keeps_block(&global));
    }
}

TEST(mappings_keep_blocks)
{
    static const int kinds[] = {MAP_PRIVATE | MAP_ANONYMOUS, MAP_SHARED | MAP_ANONYMOUS,
                                MAP_PRIVATE, MAP_SHARED};
    FILE *file = tmpfile();
    assert_int_equal(ftruncate(fileno(file), (off_t)(3 * page())), 0);
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
        char *pages = map(3 * page(), PROT_READ | PROT_WRITE, kinds[i],
                          kinds[i] & MAP_ANONYMOUS ? -1 : fileno(file));
        assert_true(keeps_block((holder *)(pages + 3 * page()) - 1));
        munmap(pages, 3 * page());
    }
    fclose(file);
}

static void assert_keeps_while_protected(void *pages, int protection)
{
    give_block(pages);
    assert_int_equal(mprotect(pages, page(), protection), 0);
    assert_int_equal(msvccompat_report_lost(), 0);
    assert_int_equal(mprotect(pages, page(), PROT_READ | PROT_WRITE), 0);
    *(holder *)pages = NULL;
    assert_int_equal(msvccompat_report_lost(), 1);
}

TEST(protected_pages_keep_blocks)
{
    void *pages = map(page(), PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1);
    assert_keeps_while_protected(pages, PROT_READ);
    need_real_kernel();
    assert_keeps_while_protected(pages, PROT_NONE);
    munmap(pages, page());
    assert_int_equal(posix_memalign(&pages, page(), 2 * page()), 0);
    assert_keeps_while_protected(pages, PROT_NONE);
    free(pages);
}

TEST(truncated_files_and_devices_do_no_harm)
{
    FILE *file = tmpfile();
    const int zero = open("/dev/zero", O_RDWR);
    assert_int_equal(ftruncate(fileno(file), (off_t)(4 * page())), 0);
    char *all[] = {map(4 * page(), PROT_READ | PROT_WRITE, MAP_SHARED, fileno(file)),
                   map(4 * page(), PROT_READ | PROT_WRITE, MAP_PRIVATE, fileno(file)),
                   map(4 * page(), PROT_READ | PROT_WRITE, MAP_PRIVATE, zero)};
    for (size_t i = 0; i < sizeof all / sizeof *all; i++)
        memset(all[i], 1, 4 * page());
    assert_int_equal(ftruncate(fileno(file), 1 + (off_t)page()), 0);
    for (size_t i = 0; i < sizeof all / sizeof *all; i++) {
        assert_true(keeps_block((holder *)all[i]));
        munmap(all[i], 4 * page());
    }
    close(zero);
    fclose(file);
}

TEST(a_reservation_stays_untouched)
{
    need_real_kernel();
    const size_t size = (size_t)1 << (sizeof size > 4 ? 34 : 29);
    char *pages = map(size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1);
    assert_int_equal(mprotect(pages + size / 2, size / 2, PROT_READ | PROT_WRITE), 0);
    assert_true(keeps_block((holder *)(pages + size) - 1));
    unsigned char resident;
    assert_int_equal(mincore(pages + size / 4 * 3, page(), &resident), 0);
    assert_int_equal(resident & 1, 0);
    munmap(pages, size);
}

TEST(without_descriptors_it_fails_and_then_recovers)
{
    struct rlimit limit;
    getrlimit(RLIMIT_NOFILE, &limit);
    lose_block();
    setrlimit(RLIMIT_NOFILE, &(struct rlimit){0, limit.rlim_max});
    const int starved = msvccompat_report_lost();
    setrlimit(RLIMIT_NOFILE, &limit);
    assert_true(starved < 0);
    fill_dead_frames(NULL);
    assert_int_equal(msvccompat_report_lost(), 1);
}
