/* What the C library lets us know about a stream. */
#ifndef COMPAT_STREAMS_H
#define COMPAT_STREAMS_H

#include <stdbool.h>
#include <stdio.h>

/* 1 if the stream accepts only wide calls, 0 if its next use will decide, and -1 if it accepts
   bytes. Only glibc holds a stream to its orientation, so elsewhere the answer is always -1. */
int compat_orientation(FILE *stream);

enum compat_encoding { COMPAT_ASCII, COMPAT_UTF8, COMPAT_OTHER_ENCODING };

/* What a stream of orientation 1 turns wide characters into. */
enum compat_encoding compat_stream_encoding(FILE *stream);

/* The descriptor of a stream that is open for writing, or -1. Keeps errno. */
int compat_output_descriptor(FILE *stream);

#if HAVE__IO_ITER_BEGIN
enum { COMPAT_LISTS_STREAMS = true };
#else
enum { COMPAT_LISTS_STREAMS = false };
#endif

/* Counts the open files besides the three standard streams whose descriptors pass the test, if one
   is given, and gives the newest. 0 where the C library does not list its streams. */
size_t compat_other_streams(bool (*test)(int descriptor), FILE **newest);

#endif
