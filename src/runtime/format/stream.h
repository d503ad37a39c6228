/* Writes narrow or wide text to any stream, as Windows can. */
#ifndef RUNTIME_FORMAT_STREAM_H
#define RUNTIME_FORMAT_STREAM_H

#include "runtime/format/text.h"
#include "runtime/handler/handler.h"

#include <stdio.h>

/* False, after the handler has run, for NULL. */
static inline bool stream_usable(const wchar_t *function, const FILE *stream)
{
    return REQUIRE(function, stream, L"the stream must not be NULL");
}

/* What a write does to a stream that has no orientation yet. The system's own wide functions may
   follow a checked call, and need it left open. The full profile's take bytes as well. */
enum orienting { LEAVE_ORIENTATION_OPEN, ORIENT_TO_BYTES };

/* Writes the text and then the ending, which is ASCII, under the stream's lock. False, with errno
   set, if any of it is lost. */
bool stream_write(FILE *stream, struct text text, size_t length, const char *ending,
                  enum orienting orienting);

#endif
