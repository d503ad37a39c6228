/* Follows pointers from block to block. */
#include <config.h>

#include "debug/leaks/marker.h"

#include "debug/heap/size_class.h"

#include <stdckdint.h>
#include <string.h>

enum { WORD = sizeof(uintptr_t), SMALLEST_PAGE = 4096 };

/* A block is pending at most once, and pages that are not needed are never touched. */
struct marker *marker_create(size_t capacity)
{
    struct marker *marker;
    const size_t per_block = sizeof *marker->pending + sizeof *marker->marks, head = sizeof *marker;
    size_t size;
    if (ckd_mul(&size, capacity, per_block) || ckd_add(&size, size, head) ||
        !(marker = compat_pages(size)))
        return NULL;
    marker->pages = (struct compat_range){(uintptr_t)marker, (uintptr_t)marker + size};
    marker->capacity = capacity;
    marker->from = 1U << MARK_NONE | 1U << MARK_LOST;
    marker->to = MARK_KEPT;
    marker->marks = (unsigned char *)(marker->pending + capacity);
    return marker;
}

void marker_destroy(struct marker *marker)
{
    compat_pages_release(marker, marker->pages.end - marker->pages.start);
}

void marker_set_change(struct marker *marker, enum mark from, enum mark to)
{
    marker->from = 1U << from;
    marker->to = to;
}

void marker_reach(struct marker *marker, const struct census_block *block)
{
    if (!(marker->from >> marker->marks[block->number] & 1))
        return;
    const uintptr_t start = (uintptr_t)block->record.user;
    marker->marks[block->number] = (unsigned char)marker->to;
    marker->count++;
    marker->bytes += block->record.size;
    marker->pending[marker->pending_count++] =
        (struct compat_range){start, start + block->record.size};
}

/* new T[0] can give the address just past a block that holds only the count, 0. */
static bool find_empty_array(uintptr_t address, struct census_block *block)
{
    return address % SLOT_ALIGNMENT == sizeof(size_t) && census_find(address - 1, block) &&
           block->record.size == sizeof(size_t) &&
           memcmp(block->record.user, &(size_t){0}, sizeof(size_t)) == 0;
}

void marker_reach_words(struct marker *marker, const uintptr_t *words, size_t count)
{
    const uintptr_t never_written = UINTPTR_MAX / 0xFF * FILL_NEW;
    struct census_block block;
    for (size_t i = 0; i < count; i++) {
        const uintptr_t word = words[i];
        if (word >= SMALLEST_PAGE && word != never_written &&
            (census_find(word, &block) || find_empty_array(word, &block)))
            marker_reach(marker, &block);
    }
}

void marker_visit_words(uintptr_t address, const uintptr_t *words, size_t count, void *context)
{
    (void)address;
    marker_reach_words(context, words, count);
}

/* The reader is slower, but passes over pages that are unreadable or were never written. */
static void read_block(struct marker *marker, struct compat_range block)
{
    enum { LARGE = 1024 * 1024 };
    static const struct compat_mapping heap = {
        .readable = true, .writable = true, .anonymous = true};
    const uintptr_t first = (block.start + WORD - 1) & -(uintptr_t)WORD;
    if (block.end - block.start >= (marker->heap_has_holes ? SMALLEST_PAGE : LARGE))
        compat_reader_each(&marker->reader, &heap, block, marker_visit_words, marker);
    else if (first < block.end)
        marker_reach_words(marker, (const uintptr_t *)first, (block.end - first) / WORD);
}

void marker_touch_targets(struct marker *marker, const struct record *record)
{
    const uintptr_t start = (uintptr_t)record->user;
    read_block(marker, (struct compat_range){start, start + record->size});
    marker->pending_count = 0;
}

void marker_spread(struct marker *marker)
{
    while (marker->pending_count > 0)
        read_block(marker, marker->pending[--marker->pending_count]);
}
