/* The path of a report, and what takes the place of Windows' dialog. */
#include <config.h>

#include "debug/report/report.h"

#include "runtime/format/format.h"
#include "runtime/options/options.h"

#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

static atomic_bool had_finding;

void _CrtDbgBreak(void)
{
    raise(SIGTRAP);
}

void report_exit_if_findings(void)
{
    const int status = options_get()->exit_code;
    if (had_finding && status != NO_EXIT_CODE) {
        fflush(NULL);
        _exit(status);
    }
}

static void answer_dialog(const struct report *report)
{
    if (compat_debugger_attached()) {
        _CrtDbgBreak();
    } else if (!options_get()->continue_on_dialog) {
        if (report->is_finding)
            report_exit_if_findings();
        abort();
    }
}

int report_send(const struct report *report, char *text)
{
    const int saved_errno = errno;
    if (report->is_finding)
        had_finding = true;
    int result;
    bool dialog = false;
    if (!hooks_offer(report->type, text, &result))
        result = destinations_write(report, text, &dialog) ? 0 : -1;
    if (dialog && !report->never_stops)
        answer_dialog(report);
    errno = saved_errno;
    return result;
}

void report_print(const struct report *report, const char *format, ...)
{
    char text[MAX_MESSAGE];
    struct sink sink = sink_for_report(text, sizeof text);
    va_list arguments;
    va_start(arguments, format);
    format_translate(&sink, narrow_text(format), arguments);
    va_end(arguments);
    sink_finish(&sink);
    /* A hook answers 1 to ask for the debugger, as it does for the _RPT macros. */
    if (report_send(report, text) == 1 && !report->never_stops)
        _CrtDbgBreak();
}

void report_violation(const struct violation *violation)
{
    report_print(&(struct report){.type = _CRT_ASSERT, .never_stops = true},
                 "%ls(%u) : Assertion failed: %ls: %ls\n", violation->file, violation->line,
                 violation->function, violation->rule);
}
