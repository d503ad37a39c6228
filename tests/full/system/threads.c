/* _beginthread and its kin. */
#include <process.h>
#include <pthread.h>
#include <unistd.h>

#include "unit.h"

static unsigned joined(uintptr_t handle)
{
    void *status;
    assert_int_equal(pthread_join((pthread_t)handle, &status), 0);
    return (unsigned)(uintptr_t)status;
}

static unsigned __stdcall give_number(void *number)
{
    return *(unsigned *)number;
}

static unsigned __stdcall end_early(void *status)
{
    _endthreadex(*(unsigned *)status);
}

TEST(a_thread_has_a_number_and_a_status)
{
    unsigned number = 0, status = 7;
    const unsigned seen = joined(_beginthreadex(NULL, 1, give_number, &number, 0, &number));
    assert_true(seen != 0 && seen == number);
    assert_int_equal(joined(_beginthreadex(NULL, 20000001, end_early, &status, 0, NULL)), 7);
}

static void write_and_end(void *descriptor)
{
    if (write((int)(intptr_t)descriptor, "!", 1) == 1)
        _endthread();
    abort();
}

TEST(a_plain_thread_runs_by_itself)
{
    int ends[2];
    char byte = 0;
    assert_int_equal(pipe(ends), 0);
    assert_true(_beginthread(write_and_end, 0, (void *)(intptr_t)ends[1]) != UINTPTR_MAX);
    assert_int_equal(read(ends[0], &byte, 1), 1);
    assert_int_equal(byte, '!');
    assert_int_equal(_getpid(), getpid());
}

TEST(wsystem_gives_the_exit_status)
{
    assert_int_equal(_wsystem(L"test \u00E9 = \u00E9 && exit 3"), 3);
    assert_true(_wsystem(NULL));
}

TEST(what_cannot_start_is_refused)
{
    enum { SUSPENDED = 4 };
    assert_invalid(_beginthread(NULL, 0, NULL), UINTPTR_MAX);
    assert_invalid(_beginthreadex(NULL, 0, NULL, NULL, 0, NULL), 0);
    assert_fails(_beginthreadex(NULL, 0, give_number, NULL, SUSPENDED, NULL), 0, EINVAL, 0);
}
