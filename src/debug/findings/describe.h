/* Turns sites into text. */
#ifndef DEBUG_FINDINGS_DESCRIBE_H
#define DEBUG_FINDINGS_DESCRIBE_H

#include "debug/stacks/site.h"
#include "runtime/format/sink.h"

enum detail {
    /* The first frame of the user's own code, and as many more as stack_depth asks for. Nothing,
       if that would only repeat the file and line that the report has. */
    DETAIL_DUMP,
    /* The whole stack down to main, with each run of frames inside a library on one line. */
    DETAIL_ERROR,
    /* The same, with the file and line that were passed if the stack does not show them. */
    DETAIL_SUMMARY,
};

/* Writes the site's stack. The line of the user's own code comes first and starts with the label.
   A NULL site gives nothing, nor does one that lies wholly in this library. The caller holds no
   lock. */
void site_describe_as(int descriptor, const char *label, const struct site *site,
                      enum detail detail);

/* The same, into a sink. */
void site_compose(struct sink *sink, const char *label, const struct site *site,
                  enum detail detail);

#endif
