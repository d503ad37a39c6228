/* MSVC's keywords and small names. */
#define MSVCCOMPAT_ALIGN_CHECKED
#include <pthread.h>

#include "child.h"

struct __declspec(align(64)) line {
    char byte;
};
static __declspec(align(128)) char buffer[3];
static __declspec(thread) int per_thread;

__declspec(dllexport) __declspec(noinline) int __stdcall exported(void);
int __stdcall exported(void)
{
    return per_thread;
}

static __forceinline int __cdecl doubled(int value)
{
    return 2 * value;
}

static __declspec(noreturn) void stop(void)
{
    __debugbreak();
    abort();
}

static void *set_in_thread(void *unused)
{
    per_thread = 9;
    return unused;
}

TEST(sized_integers_have_their_sizes_and_take_unsigned)
{
    assert_true(sizeof(__int8) == 1 && sizeof(__int16) == 2 && sizeof(__int32) == 4);
    assert_true((unsigned __int64)-1 == UINT64_MAX);
    assert_int_equal(_countof(buffer), 3);
    assert_int_equal(_MAX_PATH, 260);
}

TEST(declspecs_take_effect)
{
    assert_int_equal(sizeof(struct line), 64);
    assert_true(placed(buffer, 128, 0));
    per_thread = doubled(2);
    pthread_t thread;
    pthread_create(&thread, NULL, set_in_thread, NULL);
    pthread_join(thread, NULL);
    assert_int_equal(exported(), 4);
}

TEST(debugbreak_raises_the_debuggers_signal)
{
    assert_int_equal(in_child(stop), SIGNALLED + SIGTRAP);
}
