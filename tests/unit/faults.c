/* Fails the first, second, third... underlying allocation of each entry point, until none fails.
   Needs glibc: the program puts itself between the libraries and their source of memory. */
#include <dlfcn.h>
#include <sys/mman.h>
#include <sys/syscall.h>

#include "child.h"

/* Allocations from this one on fail. Volatile, because glibc declares that malloc calls nothing
   in this file. */
static volatile long failing_from = -1;
static volatile long attempts, failures, outstanding;

static bool fails(void)
{
    if (failing_from < 0 || attempts++ < failing_from)
        return false;
    failures++;
    errno = ENOMEM;
    return true;
}

#ifdef _DEBUG
/* The debug heap has pages of its own. */
void *mmap(void *address, size_t size, int protection, int flags, int descriptor, off_t offset)
{
    /* By name, because with 64-bit file offsets this very function is mmap64. */
    __typeof__(mmap64) *next = (__typeof__(mmap64) *)dlsym(RTLD_NEXT, "mmap64");
    return fails() ? MAP_FAILED : next(address, size, protection, flags, descriptor, offset);
}

void *mremap(void *address, size_t size, size_t new_size, int flags, ...)
{
    return fails() ? MAP_FAILED : (void *)syscall(SYS_mremap, address, size, new_size, flags);
}

/* A request reaches the system only when the heap has no slot left, so all of them are taken. */
static void *hoard;

static void use_up_stock(void)
{
    failing_from = attempts = 0;
    for (size_t size = 1 << 20; size >= sizeof hoard; size -= size / 16 + 1)
        for (void **block; (block = _malloc_dbg(size, _IGNORE_BLOCK, NULL, 0)); hoard = block)
            *block = hoard;
}

static void return_stock(void)
{
    for (void **block; (block = hoard); free(block))
        hoard = *block;
}
#else
static void use_up_stock(void)
{
}

static void return_stock(void)
{
}

static void *counted(void *memory)
{
    outstanding += memory != NULL;
    return memory;
}

void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *block, size_t size);
void *__libc_memalign(size_t alignment, size_t size);
void __libc_free(void *block);

void *malloc(size_t size)
{
    return fails() ? NULL : counted(__libc_malloc(size));
}

void *calloc(size_t count, size_t size)
{
    return fails() ? NULL : counted(__libc_calloc(count, size));
}

void *realloc(void *block, size_t size)
{
    return !block ? malloc(size) : fails() ? NULL : __libc_realloc(block, size);
}

int posix_memalign(void **result, size_t alignment, size_t size)
{
    *result = fails() ? NULL : counted(__libc_memalign(alignment, size));
    return *result ? 0 : ENOMEM;
}

void free(void *block)
{
    outstanding -= block != NULL;
    __libc_free(block);
}
#endif

static void start_failing(long first)
{
    use_up_stock();
    attempts = failures = errno = 0;
    failing_from = first;
}

static void stop_failing(void)
{
    failing_from = -1;
    return_stock();
}

static long blocks_in_use(void)
{
    _heapmin();
    return debug_build ? (long)(live_blocks(_NORMAL_BLOCK) + live_blocks(_CRT_BLOCK)) : outstanding;
}

/* Larger than anything that the release library keeps a stock of. */
enum { OLD = 2000, NEW = 9000 };
static char long_name[OLD] = "/";
static wchar_t wide_name[OLD] = L"/";

#define assert_survives(call, release)                                                             \
    for (long first = 0, before = blocks_in_use();; first++) {                                     \
        start_failing(first);                                                                      \
        void *result = (call);                                                                     \
        stop_failing();                                                                            \
        assert_true(result || errno == ENOMEM);                                                    \
        release(result);                                                                           \
        assert_int_equal(blocks_in_use(), before);                                                 \
        if (failures == 0) {                                                                       \
            assert_true(result &&first > 0 && handler_calls == 0);                                 \
            break;                                                                                 \
        }                                                                                          \
    }

static void *by_posix_memalign(void)
{
    void *block;
    errno = posix_memalign(&block, 64, NEW);
    return errno ? NULL : block;
}

TEST(the_allocating_functions_fail_cleanly)
{
    _aligned_free(_aligned_malloc(1, 1));
    assert_survives(_aligned_malloc(NEW, 64), _aligned_free);
    assert_survives(_aligned_offset_malloc(NEW, 64, 3), _aligned_free);
    assert_survives(_aligned_malloc_dbg(NEW, 64, "a.c", 1), _aligned_free);
    assert_survives(_aligned_offset_malloc_dbg(NEW, 64, 3, "a.c", 2), _aligned_free);
    assert_survives(_malloca(NEW), _freea);
    assert_survives(_malloc_dbg(NEW, _NORMAL_BLOCK, "a.c", 3), free);
    assert_survives(_calloc_dbg(NEW, 1, _NORMAL_BLOCK, "a.c", 4), free);
    assert_survives(opaque(malloc(NEW)), free);
    assert_survives(opaque(calloc(NEW, 1)), free);
    assert_survives(by_posix_memalign(), free);
}

TEST(the_helpers_fail_cleanly)
{
    char *value;
    wchar_t *wide;
    memset(long_name + 1, 'a', OLD - 2);
    wmemset(wide_name + 1, L'a', OLD - 2);
    setenv(long_name, long_name, true);
    assert_survives(_strdup(long_name), free);
    assert_survives(_wcsdup(wide_name), free);
    assert_survives(strdup(long_name), free);
    assert_survives(_getcwd(NULL, NEW), free);
    assert_survives(_wgetcwd(NULL, NEW), free);
    assert_survives(_fullpath(NULL, long_name + 1, 0), free);
    assert_survives(_wfullpath(NULL, wide_name + 1, 0), free);
    assert_survives((_dupenv_s(&value, NULL, long_name), value), free);
    assert_survives((_wdupenv_s(&wide, NULL, wide_name), wide), free);
}

static void close_stream(void *stream)
{
    if (stream)
        fclose(stream);
}

TEST(the_stream_functions_fail_cleanly)
{
    FILE *stream;
    char path[OLD];
    sprintf_s(path, sizeof path, "%.*s/dev/null", OLD / 2, (char *)memset(long_name, '/', OLD - 1));
    assert_survives((fopen_s(&stream, path, "w"), stream), close_stream);
    assert_int_equal(fopen_s(&stream, path, "w"), 0);
    setvbuf(stream, NULL, _IONBF, 0);
    assert_survives(fprintf_s(stream, "%9000d", 1) == NEW ? stream : NULL, (void));
    fclose(stream);
}

/* Each try starts from a new old block, which a failure must leave whole. */
#define assert_resizes(allocation, call, release)                                                  \
    for (long first = 0, before = blocks_in_use();; first++) {                                     \
        void *old = memset(allocation, 7, OLD);                                                    \
        start_failing(first);                                                                      \
        void *result = (call);                                                                     \
        stop_failing();                                                                            \
        assert_true(result || errno == ENOMEM);                                                    \
        assert_true(all_bytes(result ? result : old, OLD, 7));                                     \
        release(result ? result : old);                                                            \
        assert_int_equal(blocks_in_use(), before);                                                 \
        if (failures == 0) {                                                                       \
            assert_true(result &&first > 0 && !reports[0]);                                        \
            break;                                                                                 \
        }                                                                                          \
    }
#define assert_aligned_resizes(call) assert_resizes(_aligned_malloc(OLD, 64), call, _aligned_free)
#define assert_plain_resizes(call) assert_resizes(malloc(OLD), call, free)

TEST(a_resize_that_fails_leaves_the_old_block_whole)
{
    assert_aligned_resizes(_aligned_realloc(old, NEW, 64));
    assert_aligned_resizes(_aligned_recalloc(old, NEW, 1, 64));
    assert_aligned_resizes(_aligned_offset_realloc(old, NEW, 64, 3));
    assert_aligned_resizes(_aligned_offset_recalloc(old, NEW, 1, 64, 3));
    assert_aligned_resizes(_aligned_realloc_dbg(old, NEW, 64, "b.c", 1));
    assert_aligned_resizes(_aligned_recalloc_dbg(old, NEW, 1, 64, "b.c", 2));
    assert_aligned_resizes(_aligned_offset_realloc_dbg(old, NEW, 64, 3, "b.c", 3));
    assert_aligned_resizes(_aligned_offset_recalloc_dbg(old, NEW, 1, 64, 3, "b.c", 4));
    assert_plain_resizes(realloc(opaque(old), NEW));
    assert_plain_resizes(_recalloc(old, NEW, 1));
    assert_plain_resizes(_realloc_dbg(opaque(old), NEW, _NORMAL_BLOCK, "b.c", 5));
    assert_plain_resizes(_recalloc_dbg(old, NEW, 1, _NORMAL_BLOCK, "b.c", 6));
}

/* So many blocks and sites that the debug heap's own tables have to grow. */
TEST(the_growth_of_the_tables_fails_cleanly)
{
    static void *blocks[5000];
    const long before = blocks_in_use();
    for (size_t i = 0; i < _countof(blocks); i++) {
        for (failing_from = 0; !blocks[i]; failing_from++) {
            attempts = errno = 0;
            blocks[i] = _aligned_malloc_dbg(OLD, 8, "c.c", (int)i);
            if (!blocks[i] && errno != ENOMEM)
                abort();
        }
        failing_from = -1;
    }
    assert_true(_CrtCheckMemory());
    for (size_t i = 0; i < _countof(blocks); i++)
        _aligned_free(blocks[i]);
    assert_int_equal(blocks_in_use(), before);
    assert_string_equal(reports, "");
}
