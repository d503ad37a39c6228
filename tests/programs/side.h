/* What one side of a process offers the other. side.c is built once for each. */
#ifndef PROGRAMS_SIDE_H
#define PROGRAMS_SIDE_H

#include <stddef.h>

struct side {
    void *(*allocate)(size_t size, size_t alignment);
    void *(*resize)(void *block, size_t size, size_t alignment);
    void (*release)(void *block);
    char *(*duplicate)(const char *text);
    void (*release_plain)(void *block);
};

#endif
