/* The few names of cmocka that the tests use, for targets that have no build of it. */
#ifndef STANDALONE_CMOCKA_H
#define STANDALONE_CMOCKA_H

#include <setjmp.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

struct CMUnitTest {
    const char *name;
    void (*run)(void **state);
    int (*setup)(void **state);
};

enum verdict { PASSED, FAILED, SKIPPED };
static jmp_buf end_of_test;

static inline void require(bool holds, const char *file, int line)
{
    if (!holds) {
        printf("# failed at %s:%d\n", file, line);
        longjmp(end_of_test, FAILED);
    }
}

static inline enum verdict run_test(const struct CMUnitTest *test)
{
    switch (setjmp(end_of_test)) {
    case PASSED:
        test->setup(NULL);
        test->run(NULL);
        return PASSED;
    case SKIPPED:
        return SKIPPED;
    default:
        return FAILED;
    }
}

static inline int run_tests(const struct CMUnitTest *tests, size_t count)
{
    int failures = 0;
    printf("1..%zu\n", count);
    fflush(stdout);
    for (size_t i = 0; i < count; i++) {
        const enum verdict verdict = run_test(&tests[i]);
        failures += verdict == FAILED;
        printf("%s %zu %s %s\n", verdict == FAILED ? "not ok" : "ok", i + 1,
               verdict == SKIPPED ? "# SKIP" : "-", tests[i].name);
        fflush(stdout);
    }
    return failures;
}

#define assert_true(condition) require(!!(condition), __FILE__, __LINE__)
#define assert_false(condition) assert_true(!(condition))
#define assert_null(pointer) assert_true((pointer) == NULL)
#define assert_non_null(pointer) assert_true((pointer) != NULL)
#define assert_int_equal(left, right) assert_true((uintmax_t)(left) == (uintmax_t)(right))
#define assert_ptr_equal(left, right) assert_true((const void *)(left) == (const void *)(right))
#define assert_string_equal(left, right) assert_true(strcmp(left, right) == 0)
#define assert_memory_equal(left, right, size) assert_true(memcmp(left, right, size) == 0)
#define fail_msg(...) (printf("# " __VA_ARGS__), puts(""), assert_true(false))
#define skip() longjmp(end_of_test, SKIPPED)
#define cmocka_unit_test_setup(test, setup)                                                        \
    {                                                                                              \
#test, test, setup                                                                         \
    }
#define _cmocka_run_group_tests(name, tests, count, setup, teardown) run_tests(tests, count)

#endif
