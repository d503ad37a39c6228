/* What the benchmark programs share: a clock, random numbers and the resident size. */
#ifndef BENCH_MEASURE_H
#define BENCH_MEASURE_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

static inline double nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e9 + (double)now.tv_nsec;
}

static inline uint32_t next_random(uint64_t *state)
{
    *state = *state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (uint32_t)(*state >> 33);
}

static inline double resident_bytes(void)
{
    char text[128] = "";
    FILE *status = fopen("/proc/self/statm", "r");
    if (!status || !fgets(text, sizeof text, status))
        abort();
    fclose(status);
    char *resident;
    strtoul(text, &resident, 10);
    return strtod(resident, NULL) * (double)sysconf(_SC_PAGESIZE);
}

/* Writes to a block, as a program would, which also keeps the compiler from removing it. */
static inline void *touch(void *block)
{
    if (!block)
        abort();
    *(volatile char *)block = 1;
    return block;
}

#endif
