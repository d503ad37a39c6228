/* A chunk is 64 granules, with a bit for each. Chunks are listed by their longest free run, so the
   one that fits best is found without a search. */
#include <config.h>

#include "debug/heap/chunk.h"

#include "debug/heap/ledger.h"
#include "debug/heap/map.h"

enum { CHUNK_GRANULES = WORD_BITS, CHUNK_SIZE = CHUNK_GRANULES * GRANULE };

struct chunk {
    unsigned char *memory;
    uint64_t free_granules;
    struct chunk *next, **link;
};

/* The last list holds descriptions without memory, since an empty chunk is unmapped. */
static struct chunk *by_longest_run[CHUNK_GRANULES + 1];

static unsigned longest_run(uint64_t bits)
{
    unsigned length = 0;
    for (; bits != 0; bits &= bits >> 1)
        length++;
    return length;
}

static unsigned first_run(uint64_t bits, unsigned length)
{
    for (; length > 1; length--)
        bits &= bits >> 1;
    return (unsigned)__builtin_ctzll(bits);
}

static uint64_t run_bits(size_t first, size_t length)
{
    return UINT64_MAX >> (WORD_BITS - length) << first;
}

static void relist(struct chunk *chunk, uint64_t free_granules)
{
    if (chunk->link)
        *chunk->link = chunk->next;
    if (chunk->next)
        chunk->next->link = chunk->link;
    chunk->free_granules = free_granules;
    chunk->link = &by_longest_run[longest_run(free_granules)];
    chunk->next = *chunk->link;
    if (chunk->next)
        chunk->next->link = &chunk->next;
    *chunk->link = chunk;
}

static struct chunk *find(unsigned granules)
{
    for (unsigned run = granules; run <= CHUNK_GRANULES; run++)
        if (by_longest_run[run])
            return by_longest_run[run];
    struct chunk *chunk = ledger_allocate(sizeof *chunk);
    if (chunk)
        relist(chunk, UINT64_MAX);
    return chunk;
}

bool chunk_supply(struct span *span, unsigned granules)
{
    struct chunk *chunk = find(granules);
    if (chunk && !chunk->memory)
        chunk->memory = map_obtain(CHUNK_SIZE);
    if (!chunk || !chunk->memory)
        return false;
    const size_t first = first_run(chunk->free_granules, granules);
    relist(chunk, chunk->free_granules & ~run_bits(first, granules));
    span->chunk = chunk;
    span->memory = chunk->memory + first * GRANULE;
    span->memory_size = (size_t)granules * GRANULE;
    return true;
}

void chunk_reclaim(const struct span *span)
{
    struct chunk *chunk = span->chunk;
    const size_t first = (size_t)(span->memory - chunk->memory) / GRANULE;
    relist(chunk, chunk->free_granules | run_bits(first, span->memory_size / GRANULE));
    if (chunk->free_granules == UINT64_MAX) {
        map_release(chunk->memory, CHUNK_SIZE);
        chunk->memory = NULL;
    } else {
        map_assign(span->memory, span->memory_size, NULL);
        compat_pages_clear(span->memory, span->memory_size);
    }
}
