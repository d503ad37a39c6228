/* A chained hash table, by the address of a span's slot. */
#include <config.h>

#include "debug/heap/borrowed.h"

#include "runtime/hash.h"

enum { FIRST_LENGTH = 512 };

static struct span **buckets;
static size_t length, count;

static struct span **link_to(uintptr_t first)
{
    struct span **link = &buckets[hash_mix(0, first) & (length - 1)];
    while (*link && (uintptr_t)(*link)->first != first)
        link = &(*link)->next;
    return link;
}

void borrowed_add(struct span *span)
{
    span->next = NULL;
    *link_to((uintptr_t)span->first) = span;
    count++;
}

bool borrowed_reserve(void)
{
    if (count < length)
        return true;
    const size_t new_length = length ? 2 * length : FIRST_LENGTH;
    struct span **new_buckets = compat_pages(new_length * sizeof(struct span *));
    if (!new_buckets)
        return false;
    compat_pages_release(buckets, length * sizeof(struct span *));
    buckets = new_buckets;
    length = new_length;
    count = 0;
    for (struct span *span = span_newest(); span; span = span->older)
        if (span->memory && span->borrowed)
            borrowed_add(span);
    return true;
}

void borrowed_remove(const struct span *span)
{
    *link_to((uintptr_t)span->first) = span->next;
    count--;
}

struct span *borrowed_find(uintptr_t user)
{
    return buckets ? *link_to(user - FRONT_GUARD) : NULL;
}

struct span *borrowed_find_around(uintptr_t address)
{
    for (struct span *span = buckets ? span_newest() : NULL; span; span = span->older)
        if (span->memory && address - (uintptr_t)span->memory < span->memory_size)
            return span;
    return NULL;
}
