/* What the debug heap's operations cost, in nanoseconds, with a given number of live blocks.
   Usage: scaling COUNT. Prints a name and a number on each line, and a dump on stderr. */
#include "measure.h"

#include <crtdbg.h>

enum { REPEATS = 1000000, WORKING_SET = 1000 };

static void **blocks;
static void *working_set[WORKING_SET];
static size_t count;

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

static void query(const void *block)
{
    if (!_CrtIsValidHeapPointer(block))
        abort();
}

/* The same thousand blocks, spread over the whole heap. */
static void query_working_set(size_t round)
{
    query(working_set[round % WORKING_SET]);
}

/* Any block, so that a large heap misses the processor's caches. */
static void *any_block(void)
{
    static uint64_t state = 1;
    return blocks[next_random(&state) % count];
}

static void query_anywhere(size_t round)
{
    (void)round;
    query(any_block());
}

/* For comparison: no call at all, but a read of the block. */
static void read_anywhere(size_t round)
{
    (void)round;
    if (*(const volatile char *)any_block() != 1)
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
    count = argc == 2 ? strtoul(argv[1], NULL, 10) : 0;
    if (count < WORKING_SET)
        return 2;
    blocks = touch(malloc(count * sizeof *blocks));
    _CrtMemState before;
    _CrtMemCheckpoint(&before);
    for (size_t i = 0; i < count; i++) {
        blocks[i] = touch(malloc(32));
        /* Reading the debug information is a one-time cost, kept out of the dump's figure. */
        if (i == 0)
            _CrtMemDumpAllObjectsSince(&before);
    }
    for (size_t i = 0; i < WORKING_SET; i++)
        working_set[i] = blocks[i * (count / WORKING_SET)];
    measure("snapshot", snapshot, REPEATS, 1);
    measure("pair", pair, REPEATS, 1);
    measure("query", query_working_set, REPEATS, 1);
    measure("query_anywhere", query_anywhere, REPEATS, 1);
    measure("read_anywhere", read_anywhere, REPEATS, 1);
    measure("check", check, REPEATS / count + 1, count);
    measure("dump", dump, 1, count);
    return 0;
}
