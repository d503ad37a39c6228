/* The one translator of Microsoft's printf formats. */
#ifndef RUNTIME_FORMAT_FORMAT_H
#define RUNTIME_FORMAT_FORMAT_H

#include "runtime/format/sink.h"

#include <stdarg.h>

/* NULL, or the rule that the format breaks. Reads no argument. */
const wchar_t *format_problem(struct text format);

/* The same, for a function that puts up with FAULT_NO_CONVERSION, and perhaps FAULT_COUNT. */
const wchar_t *format_problem_beyond(struct text format, unsigned tolerated);

/* Appends the formatted text, and leaves the list unused. The format has passed one of the checks
   above. Strings and integers need no heap. */
void format_translate(struct sink *sink, struct text format, va_list arguments);

/* The same for the library's own narrow formats. */
void sink_print(struct sink *sink, const char *format, ...);

#endif
