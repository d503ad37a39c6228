/* _cscanf and _cscanf_s, narrow and wide. */
#include <config.h>

#include "full/formats/scan.h"
#include "full/system/terminal.h"
#include "runtime/format/pair.h"
#include "runtime/handler/handler.h"

#include <conio.h>
#include <unistd.h>

/* Unbuffered, so that the rest of the line stays with the terminal. NULL if stdin must serve. */
static FILE *open_terminal(void)
{
    const int terminal = terminal_open(STDIN_FILENO);
    const int own = terminal == STDIN_FILENO ? dup(terminal) : terminal;
    FILE *stream = own >= 0 ? fdopen(own, "r") : NULL;
    if (stream)
        setvbuf(stream, NULL, _IONBF, 0);
    else if (own >= 0)
        close(own);
    return stream;
}

static int scan_console(const wchar_t *function, bool sized, struct text format, va_list arguments)
{
    if (!REQUIRE(function, format.units, L"the format must not be NULL"))
        return EOF;
    compat_flush(stdout);
    FILE *terminal = open_terminal();
    struct scan scan = {.format = format, .sized = sized};
    va_copy(scan.arguments, arguments);
    input_use_stream(terminal ? terminal : stdin, format.width, scan_run, &scan);
    va_end(scan.arguments);
    if (terminal)
        fclose(terminal);
    if (scan.problem && REJECT(function, scan.problem, EINVAL) && scan.result == 0)
        return EOF;
    return scan.result;
}

/* clang-format off */
DEFINE_VARIADIC(_cscanf, (const char *format),
                scan_console(function, false, narrow_text(format), arguments))
DEFINE_VARIADIC(_cscanf_s, (const char *format),
                scan_console(function, true, narrow_text(format), arguments))
DEFINE_VARIADIC(_cwscanf, (const wchar_t *format),
                scan_console(function, false, wide_text(format), arguments))
DEFINE_VARIADIC(_cwscanf_s, (const wchar_t *format),
                scan_console(function, true, wide_text(format), arguments))
/* clang-format on */
