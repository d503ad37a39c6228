/* printf and its unchecked relatives, with Microsoft's formats. As on Windows, they drop a % that
   starts no directive, where the checked family refuses the format. */
#include <config.h>

/* This file defines what the fortified forms call. */
#undef _FORTIFY_SOURCE

#include "full/formats/posix.h"
#include "runtime/format/directive.h"
#include "runtime/format/format.h"
#include "runtime/format/notice.h"
#include "runtime/format/pair.h"
#include "runtime/format/print.h"

#include <limits.h>
#include <stdatomic.h>

/* No result can be longer. */
#define UNBOUNDED ((size_t)INT_MAX + 1)

static atomic_bool counts_allowed;

int _set_printf_count_output(int enable)
{
    return atomic_exchange(&counts_allowed, enable != 0);
}

int _get_printf_count_output(void)
{
    return counts_allowed;
}

static bool format_tolerable(const wchar_t *function, struct text format)
{
    const unsigned tolerated = FAULT_NO_CONVERSION | (counts_allowed ? FAULT_COUNT : FAULT_NONE);
    const wchar_t *problem =
        format.units ? format_problem_beyond(format, tolerated) : L"the format must not be NULL";
    return REQUIRE(function, !problem, problem);
}

static bool buffer_usable(struct target target)
{
    return REQUIRE(target.function, target.units || target.size == 0,
                   L"the buffer must not be NULL");
}

static int to_stream(const wchar_t *function, FILE *stream, struct text format, va_list arguments)
{
    if (!stream_usable(function, stream))
        return -1;
    if (posix_format(format))
        return posix_print(stream, format.units, arguments);
    return format_tolerable(function, format)
               ? print_trusted(stream, ORIENT_TO_BYTES, format, arguments)
               : -1;
}

/* Stores up to "capacity" units, and a terminator if the buffer has room for one after them.
   Returns the length of the whole text. */
static int to_buffer(struct target target, size_t capacity, struct text format, va_list arguments)
{
    if (!buffer_usable(target) || !format_tolerable(target.function, format))
        return -1;
    struct sink sink = {.buffer = target.units, .capacity = capacity, .width = target.width};
    format_translate(&sink, format, arguments);
    const size_t length = sink_overflowed(&sink) ? capacity : (size_t)sink.length;
    const size_t end = sink.error ? 0 : length;
    if (end < target.size)
        text_store(target.units, target.width, end, 0);
    return print_result(&sink);
}

/* snprintf's rule: the text is always terminated. */
static int terminated(struct target target, struct text format, va_list arguments)
{
    if (posix_format(format) && (target.units || target.size == 0))
        return posix_print_to_buffer(target.units, target.size < INT_MAX ? target.size : INT_MAX,
                                     format.units, arguments);
    return to_buffer(target, target.size ? target.size - 1 : 0, format, arguments);
}

/* swprintf's rule: the terminator must fit too. */
static int whole(struct target target, struct text format, va_list arguments)
{
    const int length = terminated(target, format, arguments);
    return target.units && (size_t)length >= target.size ? -1 : length;
}

/* _snprintf's rule: the text may take the terminator's place. */
static int unterminated(struct target target, struct text format, va_list arguments)
{
    const int length = to_buffer(target, target.size, format, arguments);
    return target.units && (size_t)length > target.size ? -1 : length;
}

static int fortified(struct target target, struct text format, va_list arguments)
{
    const int length = terminated(target, format, arguments);
    if (length >= 0 && (size_t)length >= target.size) {
        notice("buffer overflow detected: sprintf has %d characters for a buffer of %zu", length,
               target.size);
        abort();
    }
    return length;
}

/* clang-format off */
DEFINE_PAIR(printf, vprintf, (const char *format),
            to_stream(function, stdout, narrow_text(format), arguments))
DEFINE_PAIR(fprintf, vfprintf, (FILE *stream, const char *format),
            to_stream(function, stream, narrow_text(format), arguments))
DEFINE_PAIR(sprintf, vsprintf, (char *buffer, const char *format),
            terminated((struct target){function, buffer, UNBOUNDED, NARROW},
                       narrow_text(format), arguments))
DEFINE_PAIR(msvccompat_sprintf_within, msvccompat_vsprintf_within,
            (char *buffer, size_t room, const char *format),
            ((void)function, fortified((struct target){L"sprintf", buffer, room, NARROW},
                                       narrow_text(format), arguments)))
DEFINE_PAIR(snprintf, vsnprintf, (char *buffer, size_t size, const char *format),
            terminated((struct target){function, buffer, size, NARROW},
                       narrow_text(format), arguments))
DEFINE_PAIR(_snprintf, _vsnprintf, (char *buffer, size_t size, const char *format),
            unterminated((struct target){function, buffer, size, NARROW},
                         narrow_text(format), arguments))

DEFINE_PAIR(wprintf, vwprintf, (const wchar_t *format),
            to_stream(function, stdout, wide_text(format), arguments))
DEFINE_PAIR(fwprintf, vfwprintf, (FILE *stream, const wchar_t *format),
            to_stream(function, stream, wide_text(format), arguments))
DEFINE_PAIR(_swprintf, _vswprintf, (wchar_t *buffer, const wchar_t *format),
            terminated((struct target){function, buffer, UNBOUNDED, WIDE},
                       wide_text(format), arguments))
DEFINE_PAIR(swprintf, vswprintf, (wchar_t *buffer, size_t size, const wchar_t *format),
            whole((struct target){function, buffer, size, WIDE}, wide_text(format), arguments))
DEFINE_PAIR(_snwprintf, _vsnwprintf, (wchar_t *buffer, size_t size, const wchar_t *format),
            unterminated((struct target){function, buffer, size, WIDE},
                         wide_text(format), arguments))
/* clang-format on */
