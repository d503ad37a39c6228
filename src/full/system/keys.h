/* From the escape sequences that terminals send to the two codes that Windows gives for a key. */
#ifndef FULL_SYSTEM_KEYS_H
#define FULL_SYSTEM_KEYS_H

#include <stdbool.h>
#include <stddef.h>

enum { ESCAPE = 0x1B, MAX_SEQUENCE = 16 };

struct key_codes {
    unsigned char prefix, scan;
};

/* Whether more bytes could belong to what has arrived. */
bool key_unfinished(const char *bytes, size_t length);

/* False for a sequence that is not known. It is terminated. */
bool key_translate(const char *sequence, struct key_codes *codes);

#endif
