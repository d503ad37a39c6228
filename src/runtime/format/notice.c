/* The library's own one-line messages on stderr. */
#include <config.h>

#include "runtime/format/notice.h"

#include "compat.h"
#include "runtime/format/format.h"

#include <errno.h>
#include <unistd.h>

void notice(const char *format, ...)
{
    const int saved_errno = errno;
    char line[1024];
    struct sink sink = sink_for_report(line, sizeof line);
    va_list arguments;
    va_start(arguments, format);
    sink_print(&sink, "msvccompat: ");
    format_translate(&sink, narrow_text(format), arguments);
    va_end(arguments);

    const size_t length = sink_finish(&sink);
    for (size_t i = 0; i < length; i++)
        if ((unsigned char)line[i] < ' ')
            line[i] = '?';
    line[length] = '\n';
    compat_write(STDERR_FILENO, line, length + 1);
    errno = saved_errno;
}
