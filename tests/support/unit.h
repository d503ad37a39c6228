/* What the cmocka programs share. Each test starts with a handler that counts its calls and, in a
   debug build, with default flags and a hook that collects the reports. */
#ifndef SUPPORT_UNIT_H
#define SUPPORT_UNIT_H

#include <errno.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <crtdbg.h>
#include <new.h>

MSVCCOMPAT_BEGIN
#include <cmocka.h>
MSVCCOMPAT_END

#include "bytes.h"
#include "count_call.h"

#ifdef _DEBUG
static const bool debug_build = true;
#else
static const bool debug_build = false;
#endif

static char reports[64 * 1024];
static int report_counts[_CRT_ERRCNT];

static inline int collect_report(int type, char *message, int *result)
{
    const size_t length = strlen(reports);
    snprintf(reports + length, sizeof reports - length, "%s", message);
    report_counts[type]++;
    *result = 0;
    return true;
}

static inline void forget_reports(void)
{
    reports[0] = '\0';
    memset(report_counts, 0, sizeof report_counts);
}

static inline int start_test(void **state)
{
    (void)state;
    handler_calls = 0;
    forget_reports();
    _set_invalid_parameter_handler(count_call);
    _set_thread_local_invalid_parameter_handler(NULL);
    _set_new_handler(NULL);
    _set_new_mode(0);
    (void)_CrtSetDbgFlag(_CRTDBG_ALLOC_MEM_DF);
    (void)_CrtSetAllocHook(NULL);
    (void)_CrtSetDumpClient(NULL);
    (void)_CrtSetReportHook(collect_report);
    (void)_CrtSetDebugFillThreshold(SIZE_MAX);
    return 0;
}

/* False in a release build, and where a sanitizer or Valgrind owns malloc. */
static inline bool tracks_malloc(void)
{
    void *block = malloc(1);
    const bool tracked = _CrtReportBlockType(opaque(block)) != -1;
    free(block);
    return tracked;
}

/* Whether a sanitizer or Valgrind would report a deliberate mistake first. */
static inline bool watched(void)
{
    return getenv("WATCHED") != NULL;
}

static inline void need_tracking(void)
{
    if (!tracks_malloc())
        skip();
}

static inline size_t live_blocks(int type)
{
    _CrtMemState state;
    memset(&state, 0, sizeof state);
    _CrtMemCheckpoint(&state);
    return state.lCounts[type];
}

static inline size_t occurrences(const char *text, const char *part)
{
    size_t count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        if (!strstr(text, part))                                                                   \
            fail_msg("no \"%s\" in \"%s\"", part, text);                                           \
    } while (0)

#define assert_fails(call, failure, error, calls)                                                  \
    do {                                                                                           \
        errno = handler_calls = 0;                                                                 \
        assert_true((call) == (failure));                                                          \
        assert_int_equal(errno, error);                                                            \
        assert_int_equal(handler_calls, calls);                                                    \
    } while (0)
#define assert_invalid(call, failure) assert_fails(call, failure, EINVAL, 1)
#define assert_no_memory(call) assert_fails(call, NULL, ENOMEM, 0)

/* Defines a test and adds it to the program's list, so that none can be left out. */
enum { MAX_TESTS = 64 };
static struct CMUnitTest all_tests[MAX_TESTS];
static size_t test_count;

#define TEST(name)                                                                                 \
    static void name(void **state);                                                                \
    __attribute__((constructor)) static void add_##name(void)                                      \
    {                                                                                              \
        const struct CMUnitTest test = cmocka_unit_test_setup(name, start_test);                   \
        all_tests[test_count++] = test;                                                            \
    }                                                                                              \
    static void name(__attribute__((unused)) void **state)

int main(void)
{
    return _cmocka_run_group_tests("tests", all_tests, test_count, NULL, NULL) != 0;
}

#endif
