/* Runs one workload on one allocator, and prints one number.
   Usage: workloads NAME ALIGNMENT COUNT */
#include "allocator.h"
#include "measure.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <string.h>

enum { CHURN_SLOTS = 4096, PAGE_SLOTS = 64, QUEUE_LENGTH = 4096, BATCH = 64, STEP = 64 * 1024 };

static size_t alignment, count;

/* The largest block of a churn, and the sizes that are handed from thread to thread. */
static size_t largest_churned = 528, smallest_handed = 16, largest_handed = 272;

/* One live block of 16 to 272 bytes. */
static double pair(void)
{
    uint64_t state = 1;
    const double start = nanoseconds();
    for (size_t i = 0; i < count; i++)
        RELEASE(touch(ALLOCATE(16 + next_random(&state) % 257, alignment)));
    return (nanoseconds() - start) / (double)count;
}

static inline double replace_at_random(size_t slots, size_t smallest, size_t largest)
{
    void *blocks[CHURN_SLOTS];
    uint64_t state = 1;
    for (size_t i = 0; i < slots; i++)
        blocks[i] = touch(ALLOCATE(smallest, alignment));
    const double start = nanoseconds();
    for (size_t i = 0; i < count; i++) {
        void **block = &blocks[next_random(&state) % slots];
        RELEASE(*block);
        *block =
            touch(ALLOCATE(smallest + next_random(&state) % (largest - smallest + 1), alignment));
    }
    const double elapsed = nanoseconds() - start;
    for (size_t i = 0; i < slots; i++)
        RELEASE(blocks[i]);
    return elapsed / (double)count;
}

static double churn(void)
{
    return replace_at_random(CHURN_SLOTS, 16, largest_churned);
}

static double pages(void)
{
    return replace_at_random(PAGE_SLOTS, 4096, STEP);
}

/* Allocates them all and then frees them all. Returns the time, and sets the memory per block. */
static double fill_and_empty(double *bytes)
{
    void **blocks = malloc(count * sizeof *blocks);
    memset(touch(blocks), 1, count * sizeof *blocks);
    RELEASE(touch(ALLOCATE(64, alignment)));
    const double before = resident_bytes();
    const double start = nanoseconds();
    for (size_t i = 0; i < count; i++)
        blocks[i] = touch(ALLOCATE(64, alignment));
    *bytes = (resident_bytes() - before) / (double)count;
    for (size_t i = 0; i < count; i++)
        RELEASE(blocks[i]);
    const double elapsed = nanoseconds() - start;
    free(blocks);
    return elapsed / (double)count;
}

static double bulk(void)
{
    return fill_and_empty(&(double){0});
}

static double memory(void)
{
    double bytes;
    fill_and_empty(&bytes);
    return bytes;
}

/* Milliseconds to grow one block by COUNT steps, writing to each new part. */
static double grow(void)
{
    char *block = NULL;
    const double start = nanoseconds();
    for (size_t i = 0; i < count; i++) {
        block = touch(RESIZE(block, (i + 1) * STEP, alignment));
        touch(block + i * STEP);
    }
    const double elapsed = nanoseconds() - start;
    RELEASE(block);
    return elapsed / 1e6;
}

static void *queue[QUEUE_LENGTH];
static _Alignas(128) atomic_size_t produced;
static _Alignas(128) atomic_size_t consumed;

static void *consume(void *unused)
{
    for (size_t i = 0; i < count; consumed = i) {
        while (produced == i)
            sched_yield();
        for (const size_t end = i + BATCH; i < end; i++)
            RELEASE(queue[i % QUEUE_LENGTH]);
    }
    return unused;
}

/* One thread allocates and another frees. */
static double handoff(void)
{
    pthread_t consumer;
    const uint32_t sizes = (uint32_t)(largest_handed - smallest_handed + 1);
    uint64_t state = 1;
    const double start = nanoseconds();
    pthread_create(&consumer, NULL, consume, NULL);
    for (size_t i = 0; i < count; produced = i) {
        while (i - consumed > QUEUE_LENGTH - BATCH)
            sched_yield();
        for (const size_t end = i + BATCH; i < end; i++)
            queue[i % QUEUE_LENGTH] =
                touch(ALLOCATE(smallest_handed + next_random(&state) % sizes, alignment));
    }
    pthread_join(consumer, NULL);
    return (nanoseconds() - start) / (double)count;
}

static double even_handoff(void)
{
    smallest_handed = largest_handed = 64;
    return handoff();
}

static void *churn_in_thread(void *result)
{
    *(double *)result = churn();
    return NULL;
}

static double threads(void)
{
    pthread_t other;
    double theirs;
    pthread_create(&other, NULL, churn_in_thread, &theirs);
    const double ours = churn();
    pthread_join(other, NULL);
    return ours > theirs ? ours : theirs;
}

static double small_threads(void)
{
    largest_churned = 271;
    return threads();
}

/* The mebibytes that stay resident after all the blocks have been freed. */
static double kept(void)
{
    const double before = resident_bytes();
    bulk();
    return (resident_bytes() - before) / (1 << 20);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        double (*run)(void);
    } workloads[] = {{"pair", pair},
                     {"churn", churn},
                     {"pages", pages},
                     {"bulk", bulk},
                     {"memory", memory},
                     {"grow", grow},
                     {"handoff", handoff},
                     {"threads", threads},
                     {"even_handoff", even_handoff},
                     {"small_threads", small_threads},
                     {"kept", kept}};
    for (size_t i = 0; argc == 4 && i < sizeof workloads / sizeof *workloads; i++) {
        if (strcmp(argv[1], workloads[i].name) == 0) {
            alignment = strtoul(argv[2], NULL, 10);
            count = strtoul(argv[3], NULL, 10);
            printf("%f\n", workloads[i].run());
            return 0;
        }
    }
    fputs("usage: workloads NAME ALIGNMENT COUNT\n", stderr);
    return 2;
}
