/* Formats that only POSIX defines. Windows code has none, but the headers of this system's
   libraries may, in inline functions and macros. The plain narrow functions pass them on. */
#ifndef FULL_FORMATS_POSIX_H
#define FULL_FORMATS_POSIX_H

#include "runtime/format/text.h"

#include <stdarg.h>
#include <stdio.h>

/* Whether a narrow format has numbered arguments, the ' flag or m. False for NULL. */
bool posix_format(struct text format);

/* The system's own functions. */
int posix_print(FILE *stream, const char *format, va_list arguments);
int posix_print_to_buffer(char *buffer, size_t size, const char *format, va_list arguments);
int posix_scan(FILE *stream, const char *format, va_list arguments);
int posix_scan_string(const char *text, const char *format, va_list arguments);
FILE *posix_open(const char *path, const char *mode, FILE *reused);

#endif
