/* One % directive of a Microsoft scanf format: %[*][width][size]conversion. */
#ifndef FULL_FORMATS_SCAN_DIRECTIVE_H
#define FULL_FORMATS_SCAN_DIRECTIVE_H

#include "runtime/format/directive.h"

enum scan_kind {
    SCAN_MALFORMED,
    SCAN_NOTHING, /* no conversion follows, so what does is ordinary text */
    SCAN_PERCENT,
    SCAN_COUNT,
    SCAN_INTEGER,
    SCAN_REAL,
    SCAN_CHARACTERS,
    SCAN_WORD,
    SCAN_SET,
};

struct scan_directive {
    enum scan_kind kind;
    bool suppressed;
    size_t field; /* the most units to read, or SIZE_MAX */

    enum argument argument; /* of a number. ARGUMENT_NONE is a float. */
    unsigned base;          /* of an integer, or 0 if the input says */
    bool is_signed;

    enum width text_width; /* of the buffer */
    struct text set;       /* what stands between the brackets, after any ^ */
    size_t set_length;
    bool inverted;
};

/* Parses what follows a %, and moves the format past it, never beyond its terminator. */
struct scan_directive scan_directive_parse(struct text *format);

bool scan_set_has(const struct scan_directive *directive, uint32_t unit);

#endif
