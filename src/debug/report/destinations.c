/* Report modes and files, and the writing itself. It uses descriptors and not streams, so it
   needs no heap and leaves a stream's orientation alone. */
#include <config.h>

#include "debug/report/report.h"

#include "runtime/format/format.h"
#include "runtime/format/notice.h"
#include "runtime/handler/handler.h"
#include "runtime/options/options.h"

#include <fcntl.h>
#include <limits.h>
#include <stdatomic.h>
#include <unistd.h>

enum { ALL_MODES = _CRTDBG_MODE_FILE | _CRTDBG_MODE_DEBUG | _CRTDBG_MODE_WNDW, NO_DESCRIPTOR = -1 };

static atomic_int modes[_CRT_ERRCNT] = {_CRTDBG_MODE_DEBUG, _CRTDBG_MODE_WNDW, _CRTDBG_MODE_WNDW};
static _Atomic _HFILE files[_CRT_ERRCNT] = {_CRTDBG_INVALID_HFILE, _CRTDBG_INVALID_HFILE,
                                            _CRTDBG_INVALID_HFILE};

static bool valid_type(const wchar_t *function, int type)
{
    return REQUIRE(function, type >= 0 && type < _CRT_ERRCNT,
                   L"the type must be _CRT_WARN, _CRT_ERROR or _CRT_ASSERT");
}

int _CrtSetReportMode(int type, int mode)
{
    if (!valid_type(L"_CrtSetReportMode", type) ||
        !REQUIRE(L"_CrtSetReportMode", mode == _CRTDBG_REPORT_MODE || (mode & ~ALL_MODES) == 0,
                 L"the mode must be made of _CRTDBG_MODE_ flags"))
        return -1;
    return mode == _CRTDBG_REPORT_MODE ? modes[type] : atomic_exchange(&modes[type], mode);
}

_HFILE _CrtSetReportFile(int type, _HFILE file)
{
    if (!valid_type(L"_CrtSetReportFile", type))
        return _CRTDBG_HFILE_ERROR;
    return file == _CRTDBG_REPORT_FILE ? files[type] : atomic_exchange(&files[type], file);
}

static int descriptor_of(_HFILE file)
{
    if (file == _CRTDBG_FILE_STDOUT)
        return STDOUT_FILENO;
    if (file == _CRTDBG_FILE_STDERR)
        return STDERR_FILENO;
    return (uintptr_t)file <= INT_MAX ? (int)(uintptr_t)file : NO_DESCRIPTOR;
}

/* What the program printed earlier comes out first. */
static bool write_text(int descriptor, const char *text)
{
    if (descriptor == STDOUT_FILENO || descriptor == STDERR_FILENO)
        compat_flush(descriptor == STDOUT_FILENO ? stdout : stderr);
    return compat_write(descriptor, text, strlen(text));
}

/* Opened for each report, so that the program cannot close it or be handed its number, and so
   that %p is right after a fork. */
static int open_log(const char *pattern)
{
    char path[MAX_OPTION_PATH];
    struct sink sink = sink_for_report(path, sizeof path);
    for (; *pattern; pattern++) {
        const bool escape = pattern[0] == '%' && (pattern[1] == 'p' || pattern[1] == '%');
        pattern += escape;
        if (escape && *pattern == 'p')
            sink_print(&sink, "%ld", (long)getpid());
        else
            sink_append(&sink, narrow_text(pattern), 1);
    }
    sink_finish(&sink);
    if (sink_overflowed(&sink))
        return NO_DESCRIPTOR;
    return open(path, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC | O_NOCTTY, 0666);
}

/* Whatever follows the text starts on a line of its own. */
static void add_details(int descriptor, const struct report *report, const char *text, bool stops)
{
    if ((report->describe || stops) && text[0] && text[strlen(text) - 1] != '\n')
        compat_write(descriptor, "\n", 1);
    if (report->describe)
        report->describe(descriptor, report->subject);
}

static bool write_log(const struct report *report, const char *text)
{
    static atomic_bool complained;
    const char *pattern = options_get()->log;
    if (!pattern[0])
        return false;
    const int log = open_log(pattern);
    const bool written = log >= 0 && compat_write(log, text, strlen(text));
    if (written)
        add_details(log, report, text, false);
    else if (!atomic_exchange(&complained, true))
        notice("cannot write the log \"%s\"; reports go to stderr instead", pattern);
    if (log >= 0)
        close(log);
    return written;
}

bool destinations_write(const struct report *report, const char *text, bool *dialog)
{
    static atomic_bool complained;
    const int mode = modes[report->type];
    _HFILE file = mode & _CRTDBG_MODE_FILE ? files[report->type] : _CRTDBG_INVALID_HFILE;
    const int descriptor = descriptor_of(file);
    const bool written = file == _CRTDBG_INVALID_HFILE || write_text(descriptor, text);
    if (!written && !atomic_exchange(&complained, true))
        notice("cannot write to the report file; it is closed, full, or not from _get_osfhandle");

    *dialog = mode & _CRTDBG_MODE_WNDW;
    const bool debugger_on_stderr = (mode & _CRTDBG_MODE_DEBUG) && !write_log(report, text);
    if (debugger_on_stderr || *dialog) {
        if (descriptor != STDERR_FILENO)
            write_text(STDERR_FILENO, text);
        add_details(STDERR_FILENO, report, text, *dialog);
    }
    return written;
}
