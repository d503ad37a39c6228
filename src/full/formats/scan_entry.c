/* The names of the scanf family, plain and checked. */
#include <config.h>

#include "full/formats/posix.h"
#include "full/formats/scan.h"
#include "runtime/format/pair.h"
#include "runtime/handler/handler.h"

enum sizes { UNSIZED, SIZED };

/* The source is the stream, or the text if there is none. */
static int scan_source(const wchar_t *function, enum sizes sizes, struct input source,
                       struct text format, va_list arguments)
{
    if (!REQUIRE(function, source.stream || source.text, L"the input must not be NULL") ||
        !REQUIRE(function, format.units, L"the format must not be NULL"))
        return EOF;
    struct scan scan = {.format = format, .sized = sizes == SIZED};
    va_copy(scan.arguments, arguments);
    if (source.stream)
        input_use_stream(source.stream, format.width, scan_run, &scan);
    else
        scan_run(&source, &scan);
    va_end(scan.arguments);
    if (scan.problem)
        REJECT(function, scan.problem, EINVAL);
    return scan.problem && scan.result == 0 ? EOF : scan.result;
}

static int from_stream(const wchar_t *function, enum sizes sizes, FILE *stream, struct text format,
                       va_list arguments)
{
    if (sizes == UNSIZED && stream && posix_format(format))
        return posix_scan(stream, format.units, arguments);
    return scan_source(function, sizes, (struct input){.stream = stream}, format, arguments);
}

static int from_text(const wchar_t *function, enum sizes sizes, const void *text, size_t length,
                     struct text format, va_list arguments)
{
    if (sizes == UNSIZED && text && length == SIZE_MAX && posix_format(format))
        return posix_scan_string(text, format.units, arguments);
    return scan_source(function, sizes, input_of_text((struct text){text, format.width}, length),
                       format, arguments);
}

/* clang-format off */
#define DEFINE_FAMILY(unit, as_text, w, suffix, sizes)                                             \
    DEFINE_PAIR(w##scanf##suffix, v##w##scanf##suffix, (const unit *format),                       \
                from_stream(function, sizes, stdin, as_text(format), arguments))                   \
    DEFINE_PAIR(f##w##scanf##suffix, vf##w##scanf##suffix, (FILE *stream, const unit *format),     \
                from_stream(function, sizes, stream, as_text(format), arguments))                  \
    DEFINE_PAIR(s##w##scanf##suffix, vs##w##scanf##suffix, (const unit *text, const unit *format), \
                from_text(function, sizes, text, SIZE_MAX, as_text(format), arguments))            \
    DEFINE_VARIADIC(_sn##w##scanf##suffix, (const unit *text, size_t length, const unit *format),  \
                    from_text(function, sizes, text, length, as_text(format), arguments))

DEFINE_FAMILY(char, narrow_text, , , UNSIZED)
DEFINE_FAMILY(char, narrow_text, , _s, SIZED)
DEFINE_FAMILY(wchar_t, wide_text, w, , UNSIZED)
DEFINE_FAMILY(wchar_t, wide_text, w, _s, SIZED)
/* clang-format on */
