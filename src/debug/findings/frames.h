/* A site's stack as functions, files and lines, and which of them are the user's. */
#ifndef DEBUG_FINDINGS_FRAMES_H
#define DEBUG_FINDINGS_FRAMES_H

#include "debug/findings/lookup.h"

enum { MAX_FRAMES = 512 };

/* The innermost comes first, and nothing below main is kept. */
struct frames {
    size_t length;  /* 1 or more */
    size_t user;    /* the first of the user's own code, or else 0 */
    enum code best; /* the user's frames are those of this kind */
    struct frame at[MAX_FRAMES];
};

/* Takes LOCK_SYMBOLS, and gives the site's frames until frames_close. The caller holds no lock. */
const struct frames *frames_open(const struct site *site);
void frames_close(void);

/* The index after the frames that share a line with the one at the start: a run inside one library,
   or a function that calls itself. */
size_t frames_run_end(const struct frames *frames, size_t start);

bool frames_is_users(const struct frames *frames, size_t index);

/* The same for stacks that differ only in what is folded, or in addresses within a line. The caller
   holds no lock. */
uint64_t frames_fingerprint(const struct site *site);

#endif
