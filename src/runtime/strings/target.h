/* The buffer that a checked function writes a string into. */
#ifndef RUNTIME_STRINGS_TARGET_H
#define RUNTIME_STRINGS_TARGET_H

#include "runtime/format/text.h"
#include "runtime/handler/handler.h"

struct target {
    const wchar_t *function;
    void *units;
    size_t size; /* in units */
    enum width width;
};

/* The size for a function that is told none. Such a buffer is never filled. */
#define TARGET_UNBOUNDED SIZE_MAX

/* False, after the handler has run, for NULL or a size of 0. */
static inline bool target_usable(struct target target)
{
    return REQUIRE(target.function, target.units && target.size > 0,
                   L"the buffer must not be NULL or of size 0");
}

/* Terminates the string. The debug library fills the rest of the buffer with 0xFE, so that a size
   that overstates the buffer does its damage at once. */
void target_end(struct target target, size_t length);

/* Empties the string, runs the handler, and returns ERANGE. */
int target_too_small(struct target target);

/* Empties the string if there is one, runs the handler, and returns EINVAL. */
int target_reject(struct target target, const wchar_t *rule);

#endif
