/* The one interpreter of Microsoft's scanf formats. */
#ifndef FULL_FORMATS_SCAN_H
#define FULL_FORMATS_SCAN_H

#include "full/formats/input.h"

#include <stdarg.h>

struct scan {
    struct text format;
    bool sized; /* an unsigned size follows each buffer */
    va_list arguments;

    int result;             /* the number of assignments, or EOF */
    const wchar_t *problem; /* the rule that was broken, for the caller to report, or NULL */
};

/* The context is a struct scan. Never runs the handler, so the stream may be locked. */
void scan_run(struct input *input, void *context);

#endif
