/* Looking at memory in ways that the compiler cannot reason away, and seeded random numbers. */
#ifndef SUPPORT_BYTES_H
#define SUPPORT_BYTES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if __has_attribute(access)
/* Or GCC takes a constant pointer to fresh memory for a read of it. */
static inline unsigned char *opaque(const void *block) __attribute__((access(none, 1)));
#endif

/* Hides where a pointer came from, so that a deliberate mistake is compiled as written. */
static inline unsigned char *opaque(const void *block)
{
    const void *volatile hidden = block;
    return (unsigned char *)hidden;
}

/* The least that glibc allows on x86-64. musl allows 2 KiB, which is not enough. */
#define SMALLEST_STACK ((size_t)(PTHREAD_STACK_MIN > 16384 ? PTHREAD_STACK_MIN : 16384))

static inline size_t opaque_size(size_t size)
{
    const volatile size_t hidden = size;
    return hidden;
}

static inline bool all_bytes(const void *start, size_t count, int value)
{
    const unsigned char *bytes = opaque(start);
    for (size_t i = 0; i < count; i++)
        if (bytes[i] != value)
            return false;
    return true;
}

static inline bool placed(const void *block, size_t alignment, size_t offset)
{
    return block && ((uintptr_t)opaque(block) + offset) % alignment == 0;
}

static inline size_t random_below(uint64_t *state, size_t limit)
{
    *state = *state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (size_t)(*state >> 33) % limit;
}

#endif
