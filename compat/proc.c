/* The text files of Linux's /proc. */
#include <config.h>

#include "proc.h"

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

bool compat_lines_open(struct compat_lines *lines, const char *path)
{
    lines->descriptor = open(path, O_RDONLY | O_CLOEXEC);
    lines->failed = lines->partial = false;
    lines->start = lines->end = 0;
    return lines->descriptor >= 0;
}

void compat_lines_close(struct compat_lines *lines)
{
    close(lines->descriptor);
}

bool compat_lines_open_thread(struct compat_lines *lines, int thread, const char *name)
{
    char digits[16] = {0};
    char *first = digits + sizeof digits - 1;
    *--first = '/';
    for (; thread > 0; thread /= 10)
        *--first = (char)('0' + thread % 10);
    stpcpy(stpcpy(stpcpy(lines->buffer, "/proc/self/task/"), first), name);
    return compat_lines_open(lines, lines->buffer);
}

static bool refill(struct compat_lines *lines)
{
    lines->end -= lines->start;
    memmove(lines->buffer, lines->buffer + lines->start, lines->end);
    lines->start = 0;
    const ssize_t count =
        read(lines->descriptor, lines->buffer + lines->end, sizeof lines->buffer - lines->end);
    lines->failed = count < 0;
    lines->end += count > 0 ? (size_t)count : 0;
    return count > 0;
}

char *compat_lines_next(struct compat_lines *lines)
{
    for (;;) {
        char *line = lines->buffer + lines->start;
        const size_t length = lines->end - lines->start;
        char *newline = memchr(line, '\n', length);
        if (!newline && length < sizeof lines->buffer) {
            if (!refill(lines))
                return NULL;
            continue;
        }
        char *last = newline ? newline : line + length - 1;
        const bool skipped = lines->partial;
        *last = '\0';
        lines->partial = !newline;
        lines->start = (size_t)(last + 1 - lines->buffer);
        if (!skipped)
            return line;
    }
}
