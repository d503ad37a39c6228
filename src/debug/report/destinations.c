/* Report modes and files: which descriptors a report goes to. */
#include <config.h>

#include "debug/report/report.h"

#include "runtime/handler/handler.h"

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

void destinations_debugger(const char *text)
{
    const int saved_errno = errno;
    struct outlet outlet;
    outlet_open(&outlet, OUTLET_DIRECT);
    outlet_write(&outlet, outlet_debugger(&outlet), text);
    outlet_close(&outlet);
    errno = saved_errno;
}

/* Whatever follows the text starts on a line of its own. */
static void add_details(struct outlet *outlet, int descriptor, const struct report *report,
                        const char *text, bool stops)
{
    if ((report->describe || stops) && text[0] && text[strlen(text) - 1] != '\n')
        outlet_write(outlet, descriptor, "\n");
    if (report->describe)
        report->describe(descriptor, report->subject);
}

bool destinations_write(struct outlet *outlet, const struct report *report, const char *text,
                        bool *dialog)
{
    const int mode = modes[report->type];
    _HFILE file = mode & _CRTDBG_MODE_FILE ? files[report->type] : _CRTDBG_INVALID_HFILE;
    const int descriptor = descriptor_of(file);
    const bool written = file == _CRTDBG_INVALID_HFILE || outlet_write(outlet, descriptor, text);

    const int debugger = mode & _CRTDBG_MODE_DEBUG ? outlet_debugger(outlet) : NO_DESCRIPTOR;
    if (debugger != NO_DESCRIPTOR && debugger != STDERR_FILENO) {
        const bool logged = outlet_write(outlet, debugger, text);
        add_details(outlet, logged ? debugger : STDERR_FILENO, report, text, false);
    }
    *dialog = mode & _CRTDBG_MODE_WNDW;
    if (debugger == STDERR_FILENO || *dialog) {
        if (descriptor != STDERR_FILENO)
            outlet_write(outlet, STDERR_FILENO, text);
        add_details(outlet, STDERR_FILENO, report, text, *dialog);
    }
    return written;
}
