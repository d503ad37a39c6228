/* Building a function's result in the caller's buffer, piece by piece. */
#ifndef FULL_STRINGS_RESULT_H
#define FULL_STRINGS_RESULT_H

#include "runtime/format/sink.h"
#include "runtime/strings/target.h"

enum on_overflow { REFUSE_OVERFLOW, CUT_OVERFLOW };

static inline struct sink result_sink(struct target target)
{
    return sink_over(target.units, target.size, target.width);
}

/* Terminates the string. A refusal is target_too_small's. Text that could not be converted leaves
   the string empty, and its error in errno. */
errno_t result_finish(struct target target, struct sink *sink, enum on_overflow on_overflow);

/* getenv_s's way: *needed is the size of the whole text, and a buffer that is too small is emptied
   and gets ERANGE without the handler. Without a buffer this only measures. */
errno_t result_offer(struct target target, struct text text, size_t *needed);

/* False, after the handler has run, unless there is both a buffer and a size, or neither. */
bool result_optional(struct target target);

/* The buffer has a unit for each byte and for the terminator. What is not UTF-8 becomes U+FFFD. */
void result_widen(wchar_t *buffer, const char *text);

#endif
