/* What the debug heap's operations cost, in nanoseconds, with a given number of live blocks.
   Usage: scaling COUNT. Prints a name and a number on each line, and a dump on stderr. */
#include "measure.h"

#include <crtdbg.h>

enum { REPEATS = 1000000, WORKING_SET = 1000 };

enum { BLOCK_SIZE = 32 };

/* The blocks to ask about, in turn. They are drawn beforehand: picking one out of a large array
   would miss the processor's caches, and that time is not the library's. */
static void *subjects[REPEATS];

static void snapshot(size_t round)
{
    (void)round;
    _CrtMemState state;
    _CrtMemCheckpoint(&state);
}

static void pair(size_t round)
{
    free(touch(malloc(16 + round % 257)));
}

static void query(size_t round)
{
    if (!_CrtIsValidHeapPointer(subjects[round]))
        abort();
}

static void describe(size_t round)
{
    long request;
    char *file;
    int line;
    if (!_CrtIsMemoryBlock(subjects[round], BLOCK_SIZE, &request, &file, &line))
        abort();
}

/* For comparison: no call at all, but a read of the block. */
static void read_block(size_t round)
{
    if (*(const volatile char *)subjects[round] != 1)
        abort();
}

static void check(size_t round)
{
    (void)round;
    if (!_CrtCheckMemory())
        abort();
}

static void dump(size_t round)
{
    (void)round;
    _CrtMemDumpAllObjectsSince(NULL);
}

static void measure(const char *name, void (*operation)(size_t), size_t rounds, size_t per_round)
{
    const double start = nanoseconds();
    for (size_t round = 0; round < rounds; round++)
        operation(round);
    printf("%s %f\n", name, (nanoseconds() - start) / (double)(rounds * per_round));
}

int main(int argc, char **argv)
{
    const size_t count = argc == 2 ? strtoul(argv[1], NULL, 10) : 0;
    if (count < WORKING_SET)
        return 2;
    void **blocks = touch(malloc(count * sizeof *blocks));
    _CrtMemState before;
    _CrtMemCheckpoint(&before);
    for (size_t i = 0; i < count; i++) {
        blocks[i] = touch(malloc(BLOCK_SIZE));
        /* Reading the debug information is a one-time cost, kept out of the dump's figure. */
        if (i == 0)
            _CrtMemDumpAllObjectsSince(&before);
    }
    measure("snapshot", snapshot, REPEATS, 1);
    measure("pair", pair, REPEATS, 1);

    /* The same thousand blocks, spread over the whole heap. */
    for (size_t i = 0; i < REPEATS; i++)
        subjects[i] = blocks[i % WORKING_SET * (count / WORKING_SET)];
    measure("query", query, REPEATS, 1);
    measure("describe", describe, REPEATS, 1);

    uint64_t state = 1;
    for (size_t i = 0; i < REPEATS; i++)
        subjects[i] = blocks[next_random(&state) % count];
    measure("query_any", query, REPEATS, 1);
    measure("describe_any", describe, REPEATS, 1);
    measure("read_any", read_block, REPEATS, 1);

    measure("check", check, REPEATS / count + 1, count);
    measure("dump", dump, 1, count);
    return 0;
}
