/* _putch, _cputs and _cprintf, narrow and wide. They write to the terminal or, in a process that
   has none, to the standard output. */
#include <config.h>

#include "full/system/terminal.h"
#include "runtime/aligned/aligned.h"
#include "runtime/format/pair.h"
#include "runtime/format/print.h"
#include "runtime/format/sink.h"
#include "runtime/malloc_h/heap.h"

#include <conio.h>
#include <unistd.h>

/* What the program printed earlier comes out first. */
static bool put_bytes(const char *bytes, size_t count)
{
    const int saved = errno;
    fflush(stdout);
    const int terminal = terminal_open(STDOUT_FILENO);
    const bool written =
        compat_write_plainly(terminal >= 0 ? terminal : STDOUT_FILENO, bytes, count);
    const int error = written ? saved : errno;
    terminal_close(terminal);
    errno = error;
    return written;
}

static bool put_text(struct text text, size_t length)
{
    if (text.width == NARROW)
        return put_bytes(text.units, length);
    struct sink sink = sink_over(NULL, 0, NARROW);
    sink_append(&sink, text, length);
    if (sink.error) {
        errno = sink.error;
        return false;
    }
    const size_t count = (size_t)sink.length;
    char *bytes = plain_resize(NULL, count + 1, false, TEMPORARY);
    if (!bytes)
        return false;
    sink = sink_over(bytes, count + 1, NARROW);
    sink_append(&sink, text, length);
    const bool written = put_bytes(bytes, count);
    compat_free(bytes);
    return written;
}

int _putch(int byte)
{
    return put_bytes(&(char){(char)byte}, 1) ? byte : EOF;
}

wint_t _putwch(wchar_t character)
{
    return put_text(wide_text(&character), 1) ? (wint_t)character : WEOF;
}

static int put_string(const wchar_t *function, struct text text)
{
    if (!REQUIRE(function, text.units, L"the text must not be NULL"))
        return -1;
    return put_text(text, text_length(text, SIZE_MAX)) ? 0 : -1;
}

int _cputs(const char *text)
{
    return put_string(L"_cputs", narrow_text(text));
}

int _cputws(const wchar_t *text)
{
    return put_string(L"_cputws", wide_text(text));
}

static int print(const wchar_t *function, struct text format, va_list arguments)
{
    int length = print_length(function, format, arguments);
    const size_t size = (size_t)length + 1;
    void *buffer =
        length < 0 ? NULL : plain_resize(NULL, array_size(size, format.width), false, TEMPORARY);
    if (!buffer)
        return -1;
    length = print_counted((struct target){function, buffer, size, format.width}, _TRUNCATE, format,
                           arguments);
    const bool written =
        length >= 0 && put_text((struct text){buffer, format.width}, (size_t)length);
    compat_free(buffer);
    return written ? length : -1;
}

/* clang-format off */
DEFINE_PAIR(_cprintf, _vcprintf, (const char *format),
            print(function, narrow_text(format), arguments))
DEFINE_PAIR(_cprintf_s, _vcprintf_s, (const char *format),
            print(function, narrow_text(format), arguments))
DEFINE_PAIR(_cwprintf, _vcwprintf, (const wchar_t *format),
            print(function, wide_text(format), arguments))
DEFINE_PAIR(_cwprintf_s, _vcwprintf_s, (const wchar_t *format),
            print(function, wide_text(format), arguments))
/* clang-format on */
