/* The path of a report, and what takes the place of Windows' dialog. */
#include <config.h>

#include "debug/report/report.h"

#include "quit.h"
#include "runtime/format/format.h"
#include "runtime/options/options.h"

#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

/* A forked child does not answer for its parent's findings. */
static _Atomic pid_t process_with_finding;

void _CrtDbgBreak(void)
{
    raise(SIGTRAP);
}

void report_note_finding(void)
{
    process_with_finding = getpid();
}

void report_exit_if_findings(void)
{
    const int status = options_get()->exit_code;
    if (status != NO_EXIT_CODE && process_with_finding == getpid())
        compat_quit(status);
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

/* Nothing stays in a gathering outlet while a hook, a debugger or a signal's handler runs. */
static void catch_up(const struct report *report)
{
    if (report->outlet)
        outlet_flush(report->outlet);
}

static bool taken_by_hook(const struct report *report, char *text, int *result)
{
    if (!hooks_exist())
        return false;
    catch_up(report);
    return hooks_offer(report->type, text, result);
}

static bool deliver(const struct report *report, const char *text, bool *dialog)
{
    if (report->outlet)
        return destinations_write(report->outlet, report, text, dialog);
    struct outlet outlet;
    outlet_open(&outlet, OUTLET_DIRECT);
    const bool written = destinations_write(&outlet, report, text, dialog);
    outlet_close(&outlet);
    return written;
}

int report_send(const struct report *report, char *text)
{
    const int saved_errno = errno;
    if (report->is_finding)
        report_note_finding();
    int result;
    bool dialog = false;
    if (!taken_by_hook(report, text, &result))
        result = deliver(report, text, &dialog) ? 0 : -1;
    if (dialog && !report->never_stops) {
        catch_up(report);
        answer_dialog(report);
    }
    errno = saved_errno;
    return result;
}

void report_print(const struct report *report, const char *format, ...)
{
    struct loan loan;
    struct sink sink = loan_sink(&loan, MAX_MESSAGE, NARROW);
    va_list arguments;
    va_start(arguments, format);
    format_translate(&sink, narrow_text(format), arguments);
    va_end(arguments);
    sink_finish(&sink);
    const int answer = report_send(report, sink.buffer);
    loan_return(&loan);
    /* A hook answers 1 to ask for the debugger, as it does for the _RPT macros. */
    if (answer == 1 && !report->never_stops)
        _CrtDbgBreak();
}

void report_violation(const struct violation *violation)
{
    report_print(&(struct report){.type = _CRT_ASSERT, .never_stops = true},
                 "%ls(%u) : Assertion failed: %ls: %ls\n", violation->file, violation->line,
                 violation->function, violation->rule);
}
