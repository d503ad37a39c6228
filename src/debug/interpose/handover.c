/* The C library's functions that return memory for the caller to free. The C library allocated it,
   so it starts as a _CRT_BLOCK; these make it the caller's. */
#include <config.h>

#include "debug/interpose/interpose.h"

#include "runtime/malloc_h/heap.h"

#include <sys/types.h>

void *handed_over(void *block, const struct origin *origin)
{
    heap_hand_over(block, origin);
    return block;
}

int handed_over_text(int length, char *const *text, const struct origin *origin)
{
    if (length >= 0)
        heap_hand_over(*text, origin);
    return length;
}

int handed_over_list(int count, void **const *list, const struct origin *origin)
{
    for (int i = 0; i < count; i++)
        heap_hand_over((*list)[i], origin);
    if (count >= 0)
        heap_hand_over(*list, origin);
    return count;
}

/* The duplicates are simple enough to make here, which lets an allocation hook refuse them. */
static void *duplicate(struct text text, size_t limit, const struct origin *origin)
{
    const size_t length = text_length(text, limit);
    void *copy = plain_resize(NULL, (length + 1) * text.width, false, origin);
    if (copy)
        text_store(memcpy(copy, text.units, length * text.width), text.width, length, 0);
    return copy;
}

REPLACE(char *, strdup, (const char *text))
{
    return duplicate(narrow_text(text), SIZE_MAX, PLAIN_ORIGIN);
}

REPLACE(char *, strndup, (const char *text, size_t limit))
{
    return duplicate(narrow_text(text), limit, PLAIN_ORIGIN);
}

REPLACE(wchar_t *, wcsdup, (const wchar_t *text))
{
    return duplicate(wide_text(text), SIZE_MAX, PLAIN_ORIGIN);
}

static ssize_t read_line(char **line, size_t *size, int delimiter, FILE *stream,
                         const struct origin *origin);

WRAP(ssize_t, getdelim, (char **line, size_t *size, int delimiter, FILE *stream))
{
    return read_line(line, size, delimiter, stream, PLAIN_ORIGIN);
}

/* A buffer is allocated even when the call then fails. */
static ssize_t read_line(char **line, size_t *size, int delimiter, FILE *stream,
                         const struct origin *origin)
{
    const uintptr_t before = line ? (uintptr_t)*line : 0;
    const ssize_t length = next_getdelim()(line, size, delimiter, stream);
    if (line && (uintptr_t)*line != before)
        heap_hand_over(*line, origin);
    return length;
}

/* What glibc's header turns getline into when optimising. */
REPLACE(ssize_t, __getdelim, (char **line, size_t *size, int delimiter, FILE *stream))
{
    return read_line(line, size, delimiter, stream, PLAIN_ORIGIN);
}

REPLACE(ssize_t, getline, (char **line, size_t *size, FILE *stream))
{
    return read_line(line, size, '\n', stream, PLAIN_ORIGIN);
}

WRAP(int, vasprintf, (char **text, const char *format, va_list arguments))
{
    return handed_over_text(next_vasprintf()(text, format, arguments), text, PLAIN_ORIGIN);
}

REPLACE(int, asprintf, (char **text, const char *format, ...))
{
    va_list arguments;
    va_start(arguments, format);
    const int length = next_vasprintf()(text, format, arguments);
    va_end(arguments);
    return handed_over_text(length, text, PLAIN_ORIGIN);
}

WRAP(char *, realpath, (const char *path, char *buffer))
{
    char *result = next_realpath()(path, buffer);
    return buffer ? result : handed_over(result, PLAIN_ORIGIN);
}

WRAP(char *, getcwd, (char *buffer, size_t size))
{
    char *result = next_getcwd()(buffer, size);
    return buffer ? result : handed_over(result, PLAIN_ORIGIN);
}

WRAP(int, scandir, (const char *path, void ***list, compat_function keep, compat_function order))
{
    return handed_over_list(next_scandir()(path, list, keep, order), list, PLAIN_ORIGIN);
}
