/* The workers behind the checked printf family. Each returns a length in units, or -1. */
#ifndef RUNTIME_FORMAT_PRINT_H
#define RUNTIME_FORMAT_PRINT_H

#include "runtime/format/sink.h"
#include "runtime/format/stream.h"
#include "runtime/strings/target.h"

#include <stdarg.h>
#include <stdio.h>

/* sprintf_s: text that does not fit is an invalid parameter. */
int print_whole(struct target target, struct text format, va_list arguments);

/* _snprintf_s: text beyond the count, or beyond the buffer under _TRUNCATE, is cut off. */
int print_counted(struct target target, size_t count, struct text format, va_list arguments);

int print_length(const wchar_t *function, struct text format, va_list arguments);
int print_to_stream(const wchar_t *function, FILE *stream, struct text format, va_list arguments);

/* The same, for a stream and a format that the caller has checked. */
int print_trusted(FILE *stream, enum orienting orienting, struct text format, va_list arguments);

/* The length of all that was appended, or -1 with errno set. */
int print_result(const struct sink *sink);

#endif
