/* _CrtDbgReport and _CrtDbgReportW: the text of the program's own reports. */
#include <config.h>

#include "debug/report/report.h"

#include "runtime/format/format.h"
#include "runtime/handler/handler.h"

static void compose(struct sink *sink, int type, struct text file, int line, struct text format,
                    va_list arguments)
{
    if (file.units) {
        sink_append_string(sink, file);
        sink_print(sink, "(%d) : ", line);
    }
    if (type == _CRT_ASSERT)
        sink_print(sink, format.units ? "Assertion failed: " : "Assertion failed!");
    if (format.units)
        format_translate(sink, format, arguments);
    if (type == _CRT_ASSERT)
        sink_print(sink, "\n");
    /* A message that was cut short still ends its line. */
    const size_t length = sink_finish(sink);
    if (sink_overflowed(sink))
        text_store(sink->buffer, sink->width, length - 1, '\n');
}

static bool usable(const wchar_t *function, int type, struct text format)
{
    if (type < 0 || type >= _CRT_ERRCNT)
        return false;
    const wchar_t *problem = format.units ? format_problem(format) : NULL;
    return REQUIRE(function, !problem, problem);
}

/* Sends what the sink holds, and returns its loan. */
static int send_text(int type, const struct sink *sink, struct loan *loan)
{
    const int answer = report_send(&(struct report){.type = type}, sink->buffer);
    loan_return(loan);
    return answer;
}

/* Windows shows the module's name only in its dialog, so neither function uses it. */

int _CrtDbgReport(int type, const char *file, int line, const char *module, const char *format, ...)
{
    (void)module;
    if (!usable(L"_CrtDbgReport", type, narrow_text(format)))
        return -1;
    struct loan loan;
    struct sink sink = loan_sink(&loan, MAX_MESSAGE, NARROW);
    va_list arguments;
    va_start(arguments, format);
    compose(&sink, type, narrow_text(file), line, narrow_text(format), arguments);
    va_end(arguments);
    return send_text(type, &sink, &loan);
}

int _CrtDbgReportW(int type, const wchar_t *file, int line, const wchar_t *module,
                   const wchar_t *format, ...)
{
    (void)module;
    if (!usable(L"_CrtDbgReportW", type, wide_text(format)))
        return -1;
    struct loan wide_loan, loan;
    struct sink wide = loan_sink(&wide_loan, MAX_MESSAGE, WIDE);
    va_list arguments;
    va_start(arguments, format);
    compose(&wide, type, wide_text(file), line, wide_text(format), arguments);
    va_end(arguments);

    struct sink sink = loan_sink(&loan, LOAN_SIZE, NARROW);
    sink_append(&sink, wide_text(wide.buffer), sink_finish(&wide));
    sink_finish(&sink);
    loan_return(&wide_loan);
    return send_text(type, &sink, &loan);
}
