/* The invalid-parameter handler, in either library. */
#include <pthread.h>

#include "child.h"

static struct {
    const wchar_t *expression, *function, *file;
    unsigned line;
    uintptr_t reserved;
    int error;
} seen;

static void remember(const wchar_t *expression, const wchar_t *function, const wchar_t *file,
                     unsigned line, uintptr_t reserved)
{
    seen.expression = expression;
    seen.function = function;
    seen.file = file;
    seen.line = line;
    seen.reserved = reserved;
    seen.error = errno;
    errno = EDOM;
}

static void break_a_rule(void)
{
    _aligned_free(_aligned_malloc(8, 3));
}

static void print_and_exit(void)
{
    fputs("to stderr", stderr);
    _exit(3);
}

TEST(the_harness_sees_a_childs_status_and_message)
{
    assert_int_equal(in_child(print_and_exit), 3);
    assert_string_equal(output, "to stderr");
    assert_int_equal(in_child(abort), ABORTED);
}

TEST(errno_is_set_before_the_handler_and_after_it)
{
    _set_invalid_parameter_handler(remember);
    assert_fails(_aligned_malloc(8, 3), NULL, EINVAL, 0);
    assert_int_equal(seen.error, EINVAL);
}

TEST(only_debug_reports_and_passes_details)
{
    _set_invalid_parameter_handler(remember);
    break_a_rule();
    assert_int_equal(report_counts[_CRT_ASSERT], debug_build);
    if (debug_build)
        assert_true(wcscmp(seen.function, L"_aligned_malloc") == 0 && seen.file && seen.line &&
                    wcsstr(seen.expression, L"power of two"));
    else
        assert_true(!seen.expression && !seen.function && !seen.file && !seen.line);
}

static void *break_a_rule_in_thread(void *unused)
{
    (void)unused;
    break_a_rule();
    return (void *)_get_thread_local_invalid_parameter_handler();
}

TEST(a_threads_handler_wins_in_that_thread_only)
{
    assert_null(_set_thread_local_invalid_parameter_handler(remember));
    break_a_rule();
    assert_int_equal(handler_calls, 0);
    pthread_t thread;
    void *theirs;
    pthread_create(&thread, NULL, break_a_rule_in_thread, NULL);
    pthread_join(thread, &theirs);
    assert_null(theirs);
    assert_int_equal(handler_calls, 1);
}

TEST(invalid_parameter_passes_its_arguments_on)
{
    _set_invalid_parameter_handler(remember);
    _invalid_parameter(L"rule", L"function", L"file", 4, 5);
    assert_true(wcscmp(seen.expression, L"rule") == 0 && wcscmp(seen.function, L"function") == 0 &&
                wcscmp(seen.file, L"file") == 0 && seen.line == 4 && seen.reserved == 5);
    _invalid_parameter_noinfo();
    assert_true(!seen.expression && !seen.function && !seen.file && !seen.line);
}

static void announce(const wchar_t *expression, const wchar_t *function, const wchar_t *file,
                     unsigned line, uintptr_t reserved)
{
    count_call(expression, function, file, line, reserved);
    fputs("handled\n", stderr);
}

static void call_noreturn_with_a_handler(void)
{
    _set_invalid_parameter_handler(announce);
    _invalid_parameter_noinfo_noreturn();
}

static void call_watson_with_a_handler(void)
{
    _set_invalid_parameter_handler(announce);
    _invoke_watson(L"100%s wrong", L"caller", NULL, 0, 0);
}

TEST(without_a_handler_the_program_aborts_with_the_function_and_the_rule)
{
    assert_dies(break_a_rule, "msvccompat: invalid parameter passed to _aligned_malloc: the "
                              "alignment must be a power of two\n");
    assert_dies(_invalid_parameter_noinfo, "invalid parameter");
    assert_dies(call_noreturn_with_a_handler, "handled\nmsvccompat: invalid parameter");
    assert_dies(call_watson_with_a_handler, "passed to caller: 100%s wrong");
    assert_null(strstr(output, "handled"));
}

static void break_a_rule_in_dialog_mode(void)
{
    _set_invalid_parameter_handler(announce);
    break_a_rule();
}

TEST(the_report_before_the_handler_never_stops_the_program)
{
    assert_int_equal(in_child(break_a_rule_in_dialog_mode), 0);
    assert_contains(output, "handled");
    assert_int_equal(occurrences(output, "Assertion failed"), debug_build);
}

static jmp_buf escape;

static void allocate_and_jump(const wchar_t *expression, const wchar_t *function,
                              const wchar_t *file, unsigned line, uintptr_t reserved)
{
    count_call(expression, function, file, line, reserved);
    _aligned_free(_aligned_malloc(8, 8));
    longjmp(escape, 1);
}

TEST(a_handler_may_allocate_and_longjmp_any_number_of_times)
{
    _set_invalid_parameter_handler(allocate_and_jump);
    for (volatile int i = 0; i < 500; i++)
        if (setjmp(escape) == 0)
            break_a_rule();
    assert_int_equal(handler_calls, 500);
}

/* The room is left unwritten, so the frames of the abandoned handlers stay as they were. */
static void descend_and_jump(size_t levels, size_t room)
{
    opaque(__builtin_alloca(room));
    if (setjmp(escape) == 0)
        break_a_rule();
    if (levels > 1)
        descend_and_jump(levels - 1, room);
    opaque(&levels);
}

TEST(a_handler_that_jumps_runs_however_deep_the_calls)
{
    _set_invalid_parameter_handler(allocate_and_jump);
    descend_and_jump(350, 1);
    assert_int_equal(handler_calls, 350);
#ifdef __GLIBC__
    if (getenv("NO_MODULES")) /* so the unwinder cannot be found */
        return;
    descend_and_jump(350, 4096);
    assert_int_equal(handler_calls, 700);
#endif
}

static void break_two_more(const wchar_t *expression, const wchar_t *function, const wchar_t *file,
                           unsigned line, uintptr_t reserved)
{
    count_call(expression, function, file, line, reserved);
    break_a_rule();
    break_a_rule();
}

TEST(a_handler_that_breaks_rules_itself_comes_to_an_end)
{
    _set_invalid_parameter_handler(break_two_more);
    assert_fails(_aligned_malloc(8, 3), NULL, EINVAL, 100);
    assert_fails(_aligned_malloc(8, 3), NULL, EINVAL, 100);
}

static void break_two_more_and_jump(const wchar_t *expression, const wchar_t *function,
                                    const wchar_t *file, unsigned line, uintptr_t reserved)
{
    break_two_more(expression, function, file, line, reserved);
    longjmp(escape, 1);
}

TEST(a_jump_out_of_endless_recursion_leaves_the_handler_usable)
{
    _set_invalid_parameter_handler(break_two_more_and_jump);
    if (setjmp(escape) == 0)
        break_a_rule();
    assert_int_equal(handler_calls, 100);
    _set_invalid_parameter_handler(allocate_and_jump);
    descend_and_jump(3, 1);
    assert_int_equal(handler_calls, 103);
}

TEST(abort_behavior_and_error_mode_keep_their_settings)
{
    assert_int_equal(_set_abort_behavior(0, _WRITE_ABORT_MSG),
                     _WRITE_ABORT_MSG | _CALL_REPORTFAULT);
    assert_int_equal(_set_abort_behavior(0, 0), _CALL_REPORTFAULT);
    assert_int_equal(_set_error_mode(_OUT_TO_STDERR), _OUT_TO_DEFAULT);
    assert_invalid(_set_error_mode(9), -1);
    assert_int_equal(_set_error_mode(_REPORT_ERRMODE), _OUT_TO_STDERR);
}
