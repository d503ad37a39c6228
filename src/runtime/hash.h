/* Multiplicative hashing. */
#ifndef RUNTIME_HASH_H
#define RUNTIME_HASH_H

#include <stddef.h>
#include <stdint.h>

/* Every bit of the word affects the high bits of the result. */
static inline uint64_t hash_spread(uint64_t word)
{
    return word * UINT64_C(0x9E3779B97F4A7C15);
}

static inline size_t hash_mix(size_t hash, uint64_t word)
{
    const uint64_t spread = hash_spread(hash ^ word);
    return (size_t)(spread ^ spread >> 32);
}

#endif
