/* Recognises the formats that only POSIX defines, and reaches the system's functions. */
#include <config.h>

#define MSVCCOMPAT_SYSTEM_STDIO
#include "full/formats/posix.h"

#include "runtime/format/directive.h"

#pragma GCC diagnostic ignored "-Wformat-nonliteral"
#pragma GCC diagnostic ignored "-Wmissing-format-attribute"

bool posix_format(struct text format)
{
    const char *text = format.width == NARROW ? format.units : NULL;
    while (text && (text = strchr(text, '%'))) {
        text += 1 + strspn(text + 1, "0123456789-+#*.");
        const bool groups_digits =
            *text == '\'' &&
            is_one_of((unsigned char)text[strspn(text, "'0123456789-+#*.hljztL")], "diufFgG");
        if (*text == '$' || *text == 'm' || groups_digits)
            return true;
        text += *text == '%';
    }
    return false;
}

int posix_print(FILE *stream, const char *format, va_list arguments)
{
    return vfprintf(stream, format, arguments);
}

int posix_print_to_buffer(char *buffer, size_t size, const char *format, va_list arguments)
{
    return vsnprintf(buffer, size, format, arguments);
}

int posix_scan(FILE *stream, const char *format, va_list arguments)
{
    return vfscanf(stream, format, arguments);
}

int posix_scan_string(const char *text, const char *format, va_list arguments)
{
    return vsscanf(text, format, arguments);
}

FILE *posix_open(const char *path, const char *mode, FILE *reused)
{
    return reused ? freopen(path, mode, reused) : fopen(path, mode);
}
