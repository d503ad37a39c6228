/* The files that match a path whose last part is a pattern. A listing is made whole at once, so it
   holds no descriptor, and the program may change directory or delete files while it reads. */
#ifndef FULL_SYSTEM_LISTING_H
#define FULL_SYSTEM_LISTING_H

#include <stdbool.h>
#include <stddef.h>

struct listed_file {
    long long created, accessed, written, size;
    unsigned attributes;
    char name[];
};

/* Its memory is the C runtime's own, and in no leak report. */
struct listing {
    struct listed_file **files; /* in the order of pattern_order */
    size_t count, capacity;
};

/* False, with errno set and nothing held, if it fails or finds nothing. Overwrites the path. */
bool listing_make(struct listing *listing, char *path);
void listing_release(struct listing *listing);

#endif
