/* A stream's orientation, encoding and descriptor, and the list of all streams. */
#include <config.h>

#include "streams.h"

#include <errno.h>
#include <langinfo.h>
#include <string.h>
#include <wchar.h>

#if HAVE_GCONV_H
#include <gconv.h>
#endif
#if HAVE_STDIO_EXT_H
#include <stdio_ext.h>
#endif

int compat_orientation(FILE *stream)
{
#if HAVE_GCONV_H
    const int orientation = fwide(stream, 0);
    return (orientation > 0) - (orientation < 0);
#else
    (void)stream;
    return -1;
#endif
}

/* A stream keeps the encoding of the locale that it was oriented in, or the one that ccs= named.
   No function tells which. Since glibc 2.30 its conversion state starts with the step that reads
   it. Before that, the present locale is a fair guess for the standard streams alone. */
static const char *encoding_name(FILE *stream)
{
#if HAVE_GCONV_H && __GLIBC_MINOR__ >= 30
    const struct __gconv_step *const *step = (const void *)stream->_codecvt;
    return (*step)->__from_name;
#else
    return stream == stdout || stream == stderr ? nl_langinfo(CODESET) : "";
#endif
}

enum compat_encoding compat_stream_encoding(FILE *stream)
{
    const char *name = encoding_name(stream);
    if (strstr(name, "ANSI_X3.4"))
        return COMPAT_ASCII;
    return strstr(name, "UTF8") || strstr(name, "UTF-8") ? COMPAT_UTF8 : COMPAT_OTHER_ENCODING;
}

int compat_output_descriptor(FILE *stream)
{
#if HAVE_STDIO_EXT_H
    if (!__fwritable(stream))
        return -1;
#endif
    const int saved_errno = errno;
    const int descriptor = fileno(stream);
    errno = saved_errno;
    return descriptor;
}

#if HAVE__IO_ITER_BEGIN
/* glibc exports these, and no longer declares them. */
void _IO_list_lock(void);
void _IO_list_unlock(void);
void *_IO_iter_begin(void);
void *_IO_iter_end(void);
void *_IO_iter_next(void *position);
FILE *_IO_iter_file(void *position);
#endif

size_t compat_other_streams(bool (*test)(int descriptor), FILE **newest)
{
    size_t count = 0;
    *newest = NULL;
#if HAVE__IO_ITER_BEGIN
    _IO_list_lock();
    for (void *at = _IO_iter_begin(); at != _IO_iter_end(); at = _IO_iter_next(at)) {
        FILE *stream = _IO_iter_file(at);
        const bool standard = stream == stdin || stream == stdout || stream == stderr;
        if (!standard && fileno(stream) >= 0 && (!test || test(fileno(stream))) && count++ == 0)
            *newest = stream;
    }
    _IO_list_unlock();
#else
    (void)test;
#endif
    return count;
}
