/* The frame of a correct program: it runs each part between two snapshots, and checks at exit. */
#ifndef PROGRAMS_QUIET_H
#define PROGRAMS_QUIET_H

#include <stdio.h>
#include <stdlib.h>

#include <crtdbg.h>

#include "bytes.h"

struct part {
    const char *name;
    bool (*run)(void);
};

static inline int run_parts(const struct part *parts, size_t count)
{
    int status = 0;
    _CrtSetDbgFlag(_CRTDBG_ALLOC_MEM_DF | _CRTDBG_LEAK_CHECK_DF);
    for (size_t i = 0; i < count; i++) {
        _CrtMemState before, after, change;
        _CrtMemCheckpoint(&before);
        const bool worked = parts[i].run();
        _CrtMemCheckpoint(&after);
        if (!worked || _CrtMemDifference(&change, &before, &after)) {
            fprintf(stderr, "%s %s\n", parts[i].name, worked ? "left blocks" : "did not work");
            status = 1;
        }
    }
    return status;
}

#endif
