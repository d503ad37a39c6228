/* The frame of a program that leaks one block, in the way that its argument names. Without an
   argument it lists the ways, and the line of each. */
#ifndef PROGRAMS_LEAK_H
#define PROGRAMS_LEAK_H

#include <stdio.h>
#include <string.h>

#include <crtdbg.h>

#include "bytes.h"

#define WAY(name, allocation)                                                                      \
    do {                                                                                           \
        if (argc < 2)                                                                              \
            printf("%s %d\n", #name, __LINE__);                                                    \
        else if (strcmp(argv[1], #name) == 0)                                                      \
            return _CrtSetDbgFlag(_CRTDBG_ALLOC_MEM_DF | _CRTDBG_LEAK_CHECK_DF),                   \
                   opaque(allocation) ? 0 : __LINE__;                                              \
    } while (0)

#endif
