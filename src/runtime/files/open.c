/* fopen_s with Microsoft's modes, narrow and wide, and _get_osfhandle. */
#include <config.h>

#include "runtime/format/sink.h"
#include "runtime/handler/handler.h"
#include "runtime/malloc_h/heap.h"

#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>

enum { BYTE_ORDER_MARK = 0xFEFF };

struct mode {
    char access; /* r, w or a */
    bool update, exclusive, no_inherit, temporary;
    const char *encoding; /* or NULL for a stream of bytes */
};

/* Reads what follows the comma, with its blanks removed. */
static bool parse_encoding(const char *text, struct mode *mode)
{
    if (_stricmp(text, "ccs=UTF-8") == 0)
        mode->encoding = "UTF-8";
    else if (_stricmp(text, "ccs=UTF-16LE") == 0 || _stricmp(text, "ccs=UNICODE") == 0)
        mode->encoding = "UTF-16LE";
    return mode->encoding != NULL;
}

static bool parse_mode(struct text given, struct mode *mode)
{
    char text[64];
    struct sink sink = sink_over(text, sizeof text, NARROW);
    for (; text_unit(given, 0) != 0; given = text_skip(given, 1))
        if (text_unit(given, 0) != ' ')
            sink_append(&sink, given, 1);
    sink_finish(&sink);
    if (sink.error || sink_overflowed(&sink) || !text[0] || !strchr("rwa", text[0]))
        return false;

    /* Text mode, committing and the caching hints have no meaning here. */
    const size_t length = 1 + strspn(text + 1, "+xNDbtcnSRT");
    *mode = (struct mode){.access = text[0],
                          .update = memchr(text, '+', length) != NULL,
                          .exclusive = memchr(text, 'x', length) != NULL,
                          .no_inherit = memchr(text, 'N', length) != NULL,
                          .temporary = memchr(text, 'D', length) != NULL};
    if (mode->exclusive && mode->access != 'w')
        return false;
    return !text[length] || (text[length] == ',' && parse_encoding(text + length + 1, mode));
}

/* The encoding that a file's byte-order mark names, or NULL. */
static const char *marked_encoding(const char *path)
{
    char start[3] = {0};
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor < 0)
        return NULL;
    const bool got_bytes = pread(descriptor, start, sizeof start, 0) > 0;
    close(descriptor);
    if (got_bytes && memcmp(start, "\xEF\xBB\xBF", 3) == 0)
        return "UTF-8";
    return got_bytes && memcmp(start, "\xFF\xFE", 2) == 0 ? "UTF-16LE" : NULL;
}

/* Reading starts after the mark, and a new or empty file gets one. */
static void pass_mark(FILE *stream, const struct mode *mode, bool marked)
{
    struct stat status;
    const bool writable = mode->access != 'r' || mode->update;
    if (marked && (mode->access == 'r' || mode->update))
        fgetwc(stream);
    else if (writable && fstat(fileno(stream), &status) == 0 && status.st_size == 0)
        fputwc(BYTE_ORDER_MARK, stream);
}

static FILE *open_path(const char *path, const struct mode *mode)
{
    if (mode->encoding && !compat_fopen_converts()) {
        errno = ENOTSUP;
        return NULL;
    }
    const char *marked = mode->encoding && mode->access != 'w' ? marked_encoding(path) : NULL;
    const char *encoding = marked ? marked : mode->encoding;
    char c_mode[sizeof "w+xe,ccs=UTF-16LE"];
    snprintf(c_mode, sizeof c_mode, "%c%s%s%s%s%s", mode->access, mode->update ? "+" : "",
             mode->exclusive ? "x" : "", mode->no_inherit ? "e" : "", encoding ? ",ccs=" : "",
             encoding ? encoding : "");
    FILE *stream = fopen(path, c_mode);
    if (stream && encoding)
        pass_mark(stream, mode, marked != NULL);
    if (stream && mode->temporary)
        unlink(path);
    return stream;
}

static errno_t open_checked(const wchar_t *function, FILE **stream, struct text path,
                            struct text mode_text)
{
    struct mode mode;
    if (!REQUIRE(function, stream && path.units && mode_text.units, L"no argument may be NULL"))
        return EINVAL;
    *stream = NULL;
    if (!REQUIRE(function, parse_mode(mode_text, &mode), L"the mode must be valid"))
        return EINVAL;
    char *narrow_path = duplicate_text(path, NARROW, TEMPORARY);
    if (narrow_path)
        *stream = open_path(narrow_path, &mode);
    compat_free(narrow_path);
    return *stream ? 0 : errno;
}

errno_t fopen_s(FILE **stream, const char *path, const char *mode)
{
    return open_checked(L"fopen_s", stream, narrow_text(path), narrow_text(mode));
}

errno_t _wfopen_s(FILE **stream, const wchar_t *path, const wchar_t *mode)
{
    return open_checked(L"_wfopen_s", stream, wide_text(path), wide_text(mode));
}

/* A handle is the descriptor itself. */
intptr_t _get_osfhandle(int descriptor)
{
    if (fcntl(descriptor, F_GETFD) != -1)
        return descriptor;
    REJECT(L"_get_osfhandle", L"the descriptor must be open", EBADF);
    return -1;
}
