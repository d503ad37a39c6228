/* Checked formatting into a buffer or a stream. */
#include <config.h>

#include "runtime/format/print.h"

#include "runtime/aligned/aligned.h"
#include "runtime/format/format.h"
#include "runtime/handler/handler.h"
#include "runtime/malloc_h/heap.h"
#include "wide_callers.h"

#include <limits.h>

static bool format_usable(const wchar_t *function, struct text format)
{
    const wchar_t *problem = format.units ? format_problem(format) : L"the format must not be NULL";
    return REQUIRE(function, !problem, problem);
}

int print_result(const struct sink *sink)
{
    if (!sink->error && sink->length <= INT_MAX)
        return (int)sink->length;
    errno = sink->error ? sink->error : EOVERFLOW;
    return -1;
}

static int print_to_buffer(struct target target, size_t count, bool may_truncate,
                           struct text format, va_list arguments)
{
    if (!target_usable(target))
        return -1;
    /* The handler may not return, so the buffer is made safe first. */
    if (format.units && format_problem(format))
        target_end(target, 0);
    if (!format_usable(target.function, format))
        return -1;

    struct sink sink =
        sink_over(target.units, count < target.size ? count + 1 : target.size, target.width);
    format_translate(&sink, format, arguments);
    if (!sink.error && sink_overflowed(&sink) && !may_truncate) {
        target_too_small(target);
        return -1;
    }
    target_end(target, sink.error ? 0 : sink_finish(&sink));
    return !sink.error && sink_overflowed(&sink) ? -1 : print_result(&sink);
}

int print_whole(struct target target, struct text format, va_list arguments)
{
    return print_to_buffer(target, target.size, false, format, arguments);
}

int print_counted(struct target target, size_t count, struct text format, va_list arguments)
{
    if (format.units && count == 0 && !target.units && target.size == 0)
        return 0;
    return print_to_buffer(target, count, count < target.size || count == _TRUNCATE, format,
                           arguments);
}

int print_length(const wchar_t *function, struct text format, va_list arguments)
{
    if (!format_usable(function, format))
        return -1;
    struct sink counter = sink_over(NULL, 0, format.width);
    format_translate(&counter, format, arguments);
    return print_result(&counter);
}

int print_trusted(FILE *stream, enum orienting orienting, struct text format, va_list arguments)
{
    wchar_t small[256];
    void *large = NULL;
    struct sink sink = sink_over(small, sizeof small / format.width, format.width);
    format_translate(&sink, format, arguments);
    if (print_result(&sink) < 0)
        return -1;
    if (sink_overflowed(&sink)) {
        const size_t size = (size_t)sink.length + 1;
        large = plain_resize(NULL, array_size(size, format.width), false, TEMPORARY);
        if (!large)
            return -1;
        sink = sink_over(large, size, format.width);
        format_translate(&sink, format, arguments);
    }
    const struct text text = {sink.buffer, format.width};
    const bool written = stream_write(stream, text, sink_finish(&sink), "", orienting);
    compat_free(large);
    return written ? print_result(&sink) : -1;
}

int print_to_stream(const wchar_t *function, FILE *stream, struct text format, va_list arguments)
{
    if (!stream_usable(function, stream) || !format_usable(function, format))
        return -1;
    /* Leaving the orientation open costs a system call each time. */
    const bool wide_may_follow = compat_wide_call_possible(stream);
    return print_trusted(stream, wide_may_follow ? LEAVE_ORIENTATION_OPEN : ORIENT_TO_BYTES, format,
                         arguments);
}
