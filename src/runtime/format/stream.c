/* Windows lets narrow and wide output share a stream. glibc fixes a stream's orientation at its
   first use, and from then on drops output of the other width. So text takes one of three routes:

       as bytes              where the stream takes bytes
       as wide characters    where it takes those, and its encoding can hold the text
       to the descriptor     otherwise, and to leave the orientation open */
#include <config.h>

#include "runtime/format/stream.h"

#include "streams.h"

#include <errno.h>
#include <pthread.h>
#include <unistd.h>

enum route { AS_BYTES, AS_WIDE_CHARACTERS, TO_DESCRIPTOR };

/* Whether the text is valid, and has no character above the given one. */
static bool decodes_up_to(struct text text, size_t length, int32_t highest)
{
    for (size_t index = 0; index < length;) {
        const int32_t character = text_decode(text, length, &index);
        if (character < 0 || character > highest)
            return false;
    }
    return true;
}

static bool encoding_holds(FILE *stream, struct text text, size_t length)
{
    if (decodes_up_to(text, length, 0x7F))
        return true;
    const enum compat_encoding encoding = compat_stream_encoding(stream);
    return encoding == COMPAT_UTF8 ? decodes_up_to(text, length, INT32_MAX)
                                   : encoding != COMPAT_ASCII;
}

static enum route choose_route(FILE *stream, struct text text, size_t length,
                               enum orienting orienting)
{
    const int orientation = compat_orientation(stream);
    if (orientation < 0 || (orientation == 0 && orienting == ORIENT_TO_BYTES))
        return AS_BYTES;
    if (compat_output_descriptor(stream) < 0)
        return orientation > 0 ? AS_WIDE_CHARACTERS : AS_BYTES;
    return orientation > 0 && encoding_holds(stream, text, length) ? AS_WIDE_CHARACTERS
                                                                   : TO_DESCRIPTOR;
}

/* The flush keeps the order, and makes the stream forget where its descriptor stands. What the
   descriptor refuses is offered to the stream, so that ferror learns of the failure. */
static bool write_to_descriptor(FILE *stream, const char *bytes, size_t count)
{
    if (fflush(stream) != 0)
        return false;
    for (ssize_t written; count > 0; bytes += written, count -= (size_t)written) {
        written = write(fileno(stream), bytes, count);
        if (written <= 0)
            return fwrite(bytes, 1, count, stream) == count && fflush(stream) == 0;
    }
    return true;
}

static bool write_bytes(FILE *stream, const char *bytes, size_t count, enum route route)
{
    return route == TO_DESCRIPTOR ? write_to_descriptor(stream, bytes, count)
                                  : fwrite(bytes, 1, count, stream) == count;
}

static bool write_characters(FILE *stream, struct text text, size_t length, enum route route)
{
    char bytes[512];
    size_t count = 0;
    for (size_t index = 0; index < length;) {
        const int32_t character = text_decode(text, length, &index);
        if (character < 0) {
            errno = EILSEQ;
            return false;
        }
        if (route == AS_WIDE_CHARACTERS) {
            if (fputwc((wchar_t)character, stream) == WEOF)
                return false;
            continue;
        }
        count += text_encode((uint32_t)character, bytes + count);
        if (index == length || count > sizeof bytes - MAX_UTF8_LENGTH) {
            if (!write_bytes(stream, bytes, count, route))
                return false;
            count = 0;
        }
    }
    return true;
}

static bool write_text(FILE *stream, struct text text, size_t length, enum orienting orienting)
{
    if (length == 0)
        return true;
    const enum route route = choose_route(stream, text, length, orienting);
    if (text.width == NARROW && route != AS_WIDE_CHARACTERS)
        return write_bytes(stream, text.units, length, route);
    return write_characters(stream, text, length, route);
}

bool stream_write(FILE *stream, struct text text, size_t length, const char *ending,
                  enum orienting orienting)
{
    /* A thread that was cancelled here would leave the stream locked. */
    int cancellation;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
    flockfile(stream);
    const bool written = write_text(stream, text, length, orienting) &&
                         write_text(stream, narrow_text(ending), strlen(ending), orienting);
    /* Many a handler says what happened and then aborts, which flushes nothing. */
    if (handler_may_be_running())
        fflush(stream);
    funlockfile(stream);
    pthread_setcancelstate(cancellation, NULL);
    return written;
}
