/* Building a function's result in the caller's buffer. */
#include <config.h>

#include "full/strings/result.h"

errno_t result_finish(struct target target, struct sink *sink, enum on_overflow on_overflow)
{
    if (sink->error) {
        target_end(target, 0);
        return errno = sink->error;
    }
    if (sink_overflowed(sink) && on_overflow == REFUSE_OVERFLOW)
        return target_too_small(target);
    target_end(target, sink_finish(sink));
    return 0;
}

errno_t result_offer(struct target target, struct text text, size_t *needed)
{
    struct sink sink = result_sink(target);
    sink_append_string(&sink, text);
    *needed = sink.error ? 0 : (size_t)sink.length + 1;
    if (!target.units)
        return sink.error;
    if (*needed <= target.size)
        return result_finish(target, &sink, REFUSE_OVERFLOW);
    target_end(target, 0);
    return ERANGE;
}

bool result_optional(struct target target)
{
    return REQUIRE(target.function, (target.units != NULL) == (target.size > 0),
                   L"a buffer needs a size, and NULL needs a size of 0");
}

void result_widen(wchar_t *buffer, const char *text)
{
    struct sink sink = sink_over(buffer, strlen(text) + 1, WIDE);
    sink.lenient = true;
    sink_append_string(&sink, narrow_text(text));
    sink_finish(&sink);
}
