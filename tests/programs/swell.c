/* Swells the heap in the way that its argument names, and lets it shrink. Fails if the process then
   has much more resident memory than it began with. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bytes.h"

enum { MEBIBYTE = 1 << 20, PEAK = 256 * MEBIBYTE, TOLERATED = 16 * MEBIBYTE };

static long resident_bytes(void)
{
    char text[128] = "";
    FILE *status = fopen("/proc/self/statm", "r");
    if (!status || !fgets(text, sizeof text, status))
        abort();
    fclose(status);
    return strtol(strchr(text, ' '), NULL, 10) * sysconf(_SC_PAGESIZE);
}

static void fill_and_empty(size_t total, size_t largest)
{
    void *last = NULL;
    uint64_t seed = 1;
    for (size_t size; total > largest + sizeof last; total -= size) {
        size = sizeof last + random_below(&seed, largest);
        void **block = malloc(size);
        *block = last;
        last = block;
    }
    for (void **block; (block = last); free(block))
        last = *block;
}

static void *work(void *unused)
{
    fill_and_empty(100000, 1000);
    return unused;
}

static void start_and_end_threads(void)
{
    pthread_t threads[20];
    for (int round = 0; round < 100; round++) {
        for (size_t i = 0; i < sizeof threads / sizeof *threads; i++)
            if (pthread_create(&threads[i], NULL, work, NULL) != 0)
                abort();
        for (size_t i = 0; i < sizeof threads / sizeof *threads; i++)
            pthread_join(threads[i], NULL);
    }
}

int main(int argc, char **argv)
{
    const long before = resident_bytes();
    if (argc == 2 && strcmp(argv[1], "threads") == 0)
        start_and_end_threads();
    else if (argc == 2)
        fill_and_empty(PEAK, strtoul(argv[1], NULL, 10));
    const long kept = resident_bytes() - before;
    printf("%ld bytes more\n", kept);
    return argc != 2 || kept > TOLERATED;
}
