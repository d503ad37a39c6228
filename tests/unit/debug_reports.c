/* Reports: their text, their hooks and their destinations. */
#include <fcntl.h>
#include <io.h>
#include <setjmp.h>

#include "child.h"

#define assert_reports(statement, text)                                                            \
    do {                                                                                           \
        forget_reports();                                                                          \
        statement;                                                                                 \
        assert_string_equal(reports, text);                                                        \
    } while (0)

/* For the macros that add the file and line. */
#define assert_reports_here(statement, text)                                                       \
    do {                                                                                           \
        char expected[500];                                                                        \
        snprintf(expected, sizeof expected, "%s(%d) : %s", __FILE__, __LINE__, text);              \
        assert_reports(statement, expected);                                                       \
    } while (0)

/* One line, so that every use of __LINE__ in it agrees. */
#define assert_all_forms(check, form, prefix)                                                      \
    check(form##0(_CRT_WARN, prefix##"100%s"), "100%s");                                           \
    check(form##1(_CRT_WARN, prefix##"%s", prefix##"a"), "a");                                     \
    check(form##2(_CRT_WARN, prefix##"%d%d", 1, 2), "12");                                         \
    check(form##3(_CRT_WARN, prefix##"%d%d%d", 1, 2, 3), "123");                                   \
    check(form##4(_CRT_WARN, prefix##"%d%d%d%d", 1, 2, 3, 4), "1234");                             \
    check(form##5(_CRT_WARN, prefix##"%d%d%d%d%d", 1, 2, 3, 4, 5), "12345");                       \
    check(form##N(_CRT_WARN, prefix##"%Iu%hs", (size_t)6, "b"), "6b")

TEST(every_rpt_form_gives_its_text)
{
    assert_all_forms(assert_reports, _RPT, );
    assert_all_forms(assert_reports, _RPTW, L);
    assert_all_forms(assert_reports_here, _RPTF, );
    assert_all_forms(assert_reports_here, _RPTFW, L);
}

TEST(assertions_are_expressions_whose_text_is_no_format)
{
    _STATIC_ASSERT(sizeof(char) == 1);
    const int s = 2;
    assert_reports((_ASSERT(s), _ASSERTE(s), _ASSERT_EXPR(s, L"no")), "");
    assert_reports_here(_ASSERT(!s), "Assertion failed!\n");
    /* clang-format off */
    assert_reports_here(_ASSERTE(4 %s), "Assertion failed: 4 %s\n");
    /* clang-format on */
    assert_reports_here(_ASSERT_EXPR(!s, L"%n\u00E9"), "Assertion failed: %n\xC3\xA9\n");
    assert_reports(_CrtDbgReport(_CRT_WARN, "%n.c", 1, NULL, "x"), "%n.c(1) : x");
}

TEST(bad_arguments_fail_clearly)
{
    int count;
    assert_invalid(_CrtDbgReport(_CRT_WARN, NULL, 0, NULL, "%n", &count), -1);
    assert_int_equal(_CrtDbgReport(_CRT_ERRCNT, NULL, 0, NULL, "x"), -1);
    assert_invalid(_CrtSetReportMode(_CRT_ERRCNT, 0), -1);
    assert_invalid(_CrtSetReportMode(_CRT_WARN, 8), -1);
    assert_invalid(_CrtSetReportFile(-1, _CRTDBG_FILE_STDERR), _CRTDBG_HFILE_ERROR);
    assert_invalid(_CrtSetReportHook2(7, collect_report), -1);
    assert_invalid(_CrtSetReportHookW2(_CRT_RPTHOOK_INSTALL, NULL), -1);
}

TEST(a_huge_message_is_cut_and_still_ends_its_line)
{
    _RPT1(_CRT_WARN, "%2000000000d", 1);
    assert_true(strlen(reports) == 4095 && reports[4094] == '\n');
    forget_reports();
    _RPTW1(_CRT_WARN, L"%9000d", 1);
    assert_true(strlen(reports) == 4095 && reports[4094] == '\n');
}

TEST(invalid_wide_characters_become_replacement_characters)
{
    const wchar_t bad[] = {L'a', 0xD800, L'b', 0x7FFFFFFF, 0};
    static const char expected[] = "a\uFFFDb\uFFFD";
    assert_reports(_RPTW1(_CRT_WARN, L"%s", bad), expected);
    assert_reports(_RPT1(_CRT_WARN, "%S", bad), expected);
}

static int narrow_hook(int type, char *message, int *result)
{
    (void)message;
    collect_report(type, "narrow ", result);
    return false;
}

static int wide_hook(int type, wchar_t *message, int *result)
{
    collect_report(type, "wide ", result);
    *result = 5;
    return wcscmp(message, L"\u00E9") == 0;
}

TEST(hooks_are_counted_and_asked_in_order_until_one_takes_the_report)
{
    assert_int_equal(_CrtSetReportHookW2(_CRT_RPTHOOK_INSTALL, wide_hook), 1);
    assert_int_equal(_CrtSetReportHook2(_CRT_RPTHOOK_INSTALL, narrow_hook), 1);
    assert_int_equal(_CrtSetReportHook2(_CRT_RPTHOOK_INSTALL, narrow_hook), 2);
    assert_reports(_RPT0(_CRT_WARN, "last"), "narrow wide last");
    forget_reports();
    assert_int_equal(_CrtDbgReportW(_CRT_WARN, NULL, 0, NULL, L"\u00E9"), 5);
    assert_string_equal(reports, "narrow wide ");
    assert_int_equal(_CrtSetReportHookW2(_CRT_RPTHOOK_REMOVE, wide_hook), 0);
    assert_int_equal(_CrtSetReportHook2(_CRT_RPTHOOK_REMOVE, narrow_hook), 1);
    assert_int_equal(_CrtSetReportHook2(_CRT_RPTHOOK_REMOVE, narrow_hook), 0);
    assert_int_equal(_CrtSetReportHook2(_CRT_RPTHOOK_REMOVE, narrow_hook), -1);
    assert_true(_CrtGetReportHook() == collect_report);
}

static jmp_buf escape;
static const char *buffers[200];

static int leaving_hook(int type, char *message, int *result)
{
    (void)type, (void)result;
    buffers[strtol(message, NULL, 10)] = message;
    longjmp(escape, 1);
}

TEST(a_hook_that_never_returns_does_not_use_buffers_up)
{
    _CrtSetReportHook2(_CRT_RPTHOOK_INSTALL, leaving_hook);
    for (volatile size_t i = 0; i < _countof(buffers); i++)
        if (setjmp(escape) == 0)
            _RPT1(_CRT_WARN, "%Iu", i);
    _CrtSetReportHook2(_CRT_RPTHOOK_REMOVE, leaving_hook);
    size_t reused = 0;
    for (size_t i = 0; i < _countof(buffers); i++)
        reused += buffers[i] == buffers[0];
    assert_true(buffers[0] != NULL && reused >= 10);
}

static int report_to(_HFILE file, int mode)
{
    _CrtSetReportHook(NULL);
    const int previous = _CrtSetReportMode(_CRT_WARN, mode);
    _CrtSetReportFile(_CRT_WARN, file);
    const int result = _CrtDbgReportW(_CRT_WARN, NULL, 0, NULL, L"caf\u00E9\n");
    _CrtSetReportMode(_CRT_WARN, previous);
    return result;
}

TEST(a_descriptor_gets_utf8_and_its_stream_keeps_no_orientation)
{
    char text[16] = "";
    FILE *file = tmpfile();
    assert_int_equal(report_to((_HFILE)_get_osfhandle(_fileno(file)), _CRTDBG_MODE_FILE), 0);
    assert_int_equal(pread(fileno(file), text, sizeof text - 1, 0), 6);
    assert_string_equal(text, "caf\xC3\xA9\n");
    assert_int_equal(fwide(file, 0), 0);
    fclose(file);
}

static void report_to_stderr_both_ways(void)
{
    report_to(_CRTDBG_FILE_STDERR, _CRTDBG_MODE_FILE | _CRTDBG_MODE_DEBUG);
    _exit(fwide(stderr, 0) != 0);
}

TEST(stderr_named_twice_is_written_once)
{
    assert_int_equal(in_child(report_to_stderr_both_ways), 0);
    assert_string_equal(output, "caf\xC3\xA9\n");
}

static void report_to_broken_files(void)
{
    int ends[2];
    if (pipe(ends) != 0 || close(ends[0]) != 0)
        return;
    const intptr_t broken[] = {ends[1], open("/dev/null", O_RDONLY), open("/dev/full", O_WRONLY),
                               9999};
    for (size_t i = 0; i < _countof(broken); i++)
        printf("%d ", report_to((_HFILE)broken[i], _CRTDBG_MODE_FILE));
}

TEST(a_closed_or_full_file_gives_an_error_and_one_notice)
{
    assert_int_equal(in_child(report_to_broken_files), 0);
    assert_contains(output, "-1 -1 -1 -1 ");
    assert_int_equal(occurrences(output, "cannot write to the report file"), 1);
}

static void fail_an_assertion(void)
{
    _ASSERTE(1 == 2);
}

TEST(dialog_mode_prints_and_aborts)
{
    assert_int_equal(_CrtSetReportMode(_CRT_ASSERT, _CRTDBG_REPORT_MODE), _CRTDBG_MODE_WNDW);
    assert_dies(fail_an_assertion, "Assertion failed: 1 == 2\n");
    assert_int_equal(in_child(_CrtDbgBreak), SIGNALLED + SIGTRAP);
}
