/* The sizes that slots come in: steps of 16 bytes up to 1024, and then four to each doubling. */
#ifndef DEBUG_HEAP_SIZE_CLASS_H
#define DEBUG_HEAP_SIZE_CLASS_H

#include <limits.h>
#include <stddef.h>

enum {
    SLOT_ALIGNMENT = 16,
    EVEN_BITS = 10,
    EVEN_CLASSES = (1 << EVEN_BITS) / SLOT_ALIGNMENT,
    STEP_BITS = 2,
    LARGEST_SLOT_BITS = 20,
    LARGEST_SLOT = 1 << LARGEST_SLOT_BITS,
    CLASS_COUNT = EVEN_CLASSES + ((LARGEST_SLOT_BITS - EVEN_BITS) << STEP_BITS) + 1,

    NO_CLASS = 0, /* for a block that has a span to itself */
    FIRST_CLASS = 2,
};

/* The smallest class that holds this many bytes, of which there are 1 to LARGEST_SLOT. */
static inline unsigned class_for(size_t bytes)
{
    const unsigned last = (unsigned)bytes - 1;
    if (last >> EVEN_BITS == 0)
        return last < SLOT_ALIGNMENT ? FIRST_CLASS : last / SLOT_ALIGNMENT + 1;
    const unsigned power = sizeof last * CHAR_BIT - 1 - (unsigned)__builtin_clz(last);
    const unsigned step = (last >> (power - STEP_BITS)) - (1 << STEP_BITS);
    return EVEN_CLASSES + ((power - EVEN_BITS) << STEP_BITS) + step + 1;
}

static inline size_t class_size(unsigned size_class)
{
    if (size_class <= EVEN_CLASSES)
        return (size_t)size_class * SLOT_ALIGNMENT;
    const unsigned steps = size_class - EVEN_CLASSES;
    return (size_t)((1 << STEP_BITS) + steps % (1 << STEP_BITS))
           << (EVEN_BITS - STEP_BITS + (steps >> STEP_BITS));
}

#endif
