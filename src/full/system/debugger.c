/* OutputDebugString, DebugBreak and IsDebuggerPresent. Allocation hooks and report hooks call
   these, so nothing here allocates. */
#include <config.h>

#include "compat.h"
#include "full/system/channel.h"
#include "runtime/format/sink.h"

#include <windows.h>

enum { PIECE = 512 };

void OutputDebugStringA(LPCSTR text)
{
    const int saved = errno;
    if (text && text[0])
        channel_write(text);
    errno = saved;
}

void OutputDebugStringW(LPCWSTR units)
{
    const struct text text = wide_text(units);
    const size_t length = units ? text_length(text, SIZE_MAX) : 0;
    for (size_t start = 0, end = 0; start < length; start = end) {
        /* A piece ends between characters, and so may have one unit more. */
        while (end < length && end - start < PIECE - 1)
            text_decode(text, length, &end);
        char bytes[PIECE * MAX_UTF8_LENGTH + 1];
        struct sink sink = sink_for_report(bytes, sizeof bytes);
        sink_append(&sink, text_skip(text, start), end - start);
        sink_finish(&sink);
        OutputDebugStringA(bytes);
    }
}

void DebugBreak(void)
{
    __debugbreak();
}

BOOL IsDebuggerPresent(void)
{
    const int saved = errno;
    const bool present = compat_debugger_attached();
    errno = saved;
    return present;
}
