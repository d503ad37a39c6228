/* rand and srand, with the sequence that a seed gives on Windows. */
#include <config.h>

#include "compat.h"

#include <stdlib.h>

static COMPAT_THREAD_LOCAL uint32_t state = 1;

void srand(unsigned seed)
{
    state = seed;
}

/* A linear congruential generator, whose low bits are too regular to use. */
int rand(void)
{
    enum { MULTIPLIER = 214013, INCREMENT = 2531011, DROPPED_BITS = 16 };
    state = state * MULTIPLIER + INCREMENT;
    return (int)(state >> DROPPED_BITS & RAND_MAX);
}
