/* mbstowcs_s, wcstombs_s and their kin. Narrow text is UTF-8, which has no shift state. */
#include <config.h>

#include "full/strings/result.h"

#include <limits.h>

#define NO_COUNT ((size_t)-1)

/* Appends whole characters while the sink holds at most the limit. Moves the source past them, and
   sets it to NULL at its end. Reads nothing once the limit is reached. */
static void append_up_to(struct sink *sink, struct text *source, size_t limit)
{
    while (sink->length < limit) {
        size_t used = 0;
        const int32_t character = text_decode(*source, SIZE_MAX, &used);
        if (character <= 0) {
            sink->error = character < 0 ? EILSEQ : 0;
            source->units = character < 0 ? source->units : NULL;
            return;
        }
        char bytes[MAX_UTF8_LENGTH];
        const size_t needed = sink->width == WIDE ? 1 : text_encode((uint32_t)character, bytes);
        if (needed > limit - sink->length)
            return;
        sink_append(sink, *source, used);
        *source = text_skip(*source, used);
    }
}

static errno_t measure(struct target target, size_t *written, struct text source)
{
    struct sink sink = result_sink(target);
    append_up_to(&sink, &source, SIZE_MAX);
    if (sink.error)
        return errno = sink.error;
    *written = (size_t)sink.length + 1;
    return 0;
}

static errno_t store(struct target target, size_t *written, struct text *source, size_t count)
{
    struct sink sink = result_sink(target);
    struct text rest = *source;
    append_up_to(&sink, &rest, count == _TRUNCATE ? sink.capacity : count);
    const errno_t error = result_finish(target, &sink, REFUSE_OVERFLOW);
    if (error)
        return error;
    *written = (size_t)sink.length + 1;
    const bool cut = count == _TRUNCATE && rest.units && text_unit(rest, 0) != 0;
    source->units = count == _TRUNCATE && !cut ? NULL : rest.units;
    return cut ? STRUNCATE : 0;
}

/* A failure leaves the source alone, and *written as the caller asks. */
static errno_t convert(struct target target, size_t *written, size_t on_failure,
                       struct text *source, size_t count)
{
    size_t unwanted;
    written = written ? written : &unwanted;
    *written = on_failure;
    if (!result_optional(target))
        return EINVAL;
    if (!source->units)
        return target_reject(target, L"the source must not be NULL");
    return target.units ? store(target, written, source, count) : measure(target, written, *source);
}

/* Leaves *length alone when an argument is bad. */
static errno_t convert_one(struct target target, wchar_t character, int *length)
{
    if (!REQUIRE(target.function, target.size <= INT_MAX && (target.units || target.size == 0),
                 L"the size must be at most INT_MAX, and 0 without a buffer"))
        return EINVAL;
    size_t used = 0;
    const int32_t decoded = text_decode(wide_text(&character), 1, &used);
    if (decoded < 0) {
        *length = -1;
        return errno = EILSEQ;
    }
    char bytes[MAX_UTF8_LENGTH];
    const size_t needed = target.units ? text_encode((uint32_t)decoded, bytes) : 0;
    if (!REQUIRE(target.function, needed <= target.size, L"Buffer is too small"))
        return EINVAL;
    if (target.units)
        memcpy(target.units, bytes, needed);
    *length = (int)needed;
    return 0;
}

errno_t mbstowcs_s(size_t *written, wchar_t *buffer, size_t size, const char *source, size_t count)
{
    return convert((struct target){L"mbstowcs_s", buffer, size, WIDE}, written, 0,
                   &(struct text){source, NARROW}, count);
}

errno_t wcstombs_s(size_t *written, char *buffer, size_t size, const wchar_t *source, size_t count)
{
    return convert((struct target){L"wcstombs_s", buffer, size, NARROW}, written, 0,
                   &(struct text){source, WIDE}, count);
}

errno_t mbsrtowcs_s(size_t *written, wchar_t *buffer, size_t size, const char **source,
                    size_t count, mbstate_t *state)
{
    (void)state;
    struct text rest = narrow_text(source ? *source : NULL);
    const errno_t error = convert((struct target){L"mbsrtowcs_s", buffer, size, WIDE}, written,
                                  NO_COUNT, &rest, count);
    if (source)
        *source = rest.units;
    return error;
}

errno_t wcsrtombs_s(size_t *written, char *buffer, size_t size, const wchar_t **source,
                    size_t count, mbstate_t *state)
{
    (void)state;
    struct text rest = wide_text(source ? *source : NULL);
    const errno_t error = convert((struct target){L"wcsrtombs_s", buffer, size, NARROW}, written,
                                  NO_COUNT, &rest, count);
    if (source)
        *source = rest.units;
    return error;
}

errno_t wctomb_s(int *written, char *buffer, size_t size, wchar_t character)
{
    return convert_one((struct target){L"wctomb_s", buffer, size, NARROW}, character,
                       written ? written : &(int){0});
}

errno_t wcrtomb_s(size_t *written, char *buffer, size_t size, wchar_t character, mbstate_t *state)
{
    (void)state;
    int length = -1;
    const errno_t error =
        convert_one((struct target){L"wcrtomb_s", buffer, size, NARROW}, character, &length);
    /* Without a buffer this counts the terminator that would end the initial state. */
    if (written)
        *written = length == 0 ? 1 : (size_t)length;
    return error;
}
