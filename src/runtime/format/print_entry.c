/* The names of the checked printf family. */
#include <config.h>

#include "runtime/format/pair.h"
#include "runtime/format/print.h"

/* clang-format off */
DEFINE_PAIR(printf_s, vprintf_s, (const char *format),
            print_to_stream(function, stdout, narrow_text(format), arguments))
DEFINE_PAIR(fprintf_s, vfprintf_s, (FILE *stream, const char *format),
            print_to_stream(function, stream, narrow_text(format), arguments))
DEFINE_PAIR(sprintf_s, vsprintf_s, (char *buffer, size_t size, const char *format),
            print_whole((struct target){function, buffer, size, NARROW},
                        narrow_text(format), arguments))
DEFINE_PAIR(_snprintf_s, _vsnprintf_s,
            (char *buffer, size_t size, size_t count, const char *format),
            print_counted((struct target){function, buffer, size, NARROW}, count,
                          narrow_text(format), arguments))
DEFINE_PAIR(_scprintf, _vscprintf, (const char *format),
            print_length(function, narrow_text(format), arguments))

DEFINE_PAIR(wprintf_s, vwprintf_s, (const wchar_t *format),
            print_to_stream(function, stdout, wide_text(format), arguments))
DEFINE_PAIR(fwprintf_s, vfwprintf_s, (FILE *stream, const wchar_t *format),
            print_to_stream(function, stream, wide_text(format), arguments))
DEFINE_PAIR(swprintf_s, vswprintf_s, (wchar_t *buffer, size_t size, const wchar_t *format),
            print_whole((struct target){function, buffer, size, WIDE},
                        wide_text(format), arguments))
DEFINE_PAIR(_snwprintf_s, _vsnwprintf_s,
            (wchar_t *buffer, size_t size, size_t count, const wchar_t *format),
            print_counted((struct target){function, buffer, size, WIDE}, count,
                          wide_text(format), arguments))
DEFINE_PAIR(_scwprintf, _vscwprintf, (const wchar_t *format),
            print_length(function, wide_text(format), arguments))

int vsnprintf_s(char *buffer, size_t size, size_t count, const char *format, va_list arguments)
/* clang-format on */
{
    return print_counted((struct target){L"vsnprintf_s", buffer, size, NARROW}, count,
                         narrow_text(format), arguments);
}
