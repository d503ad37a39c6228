/* Windows' patterns for file names. They ignore letter case, and have only * and ?. */
#ifndef FULL_SYSTEM_PATTERN_H
#define FULL_SYSTEM_PATTERN_H

#include "machine.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { MAX_PATTERN = 260 };

struct pattern {
    uint32_t characters[MAX_PATTERN]; /* in upper case */
    size_t length;
    locale_t letters; /* for a pattern that goes beyond ASCII; else 0 */
};

/* The text is UTF-8. False if it is too long; otherwise pattern_close must follow. */
bool pattern_open(struct pattern *pattern, const char *text);
void pattern_close(struct pattern *pattern);

/* Takes time in proportion to the product of the two lengths, at most. */
bool pattern_matches(const struct pattern *pattern, const char *name);

/* The order of an NTFS directory, as far as ASCII goes: "." and "..", and then by upper case. */
int pattern_order(const char *left, const char *right);

#endif
