/* Follows pointers from block to block, with a list of pending work in place of recursion.
   The census is open throughout. */
#ifndef DEBUG_LEAKS_MARKER_H
#define DEBUG_LEAKS_MARKER_H

#include "debug/heap/census.h"
#include "mappings.h"

enum mark {
    MARK_NONE,
    MARK_KEPT, /* reachable */
    MARK_LOST, /* and to be reported. The rest are steps in finding which holds which. */
    MARK_HELD,
    MARK_VISITED,
    MARK_COUNTED,
};

/* On pages of its own, which are no root. */
struct marker {
    struct compat_range pages;
    size_t capacity; /* the census's bound */
    unsigned from;   /* a block that is reached changes if its mark's bit is in this set */
    enum mark to;
    size_t count, bytes;  /* of the blocks that did */
    bool heap_has_holes;  /* the program has made some page of a block unreadable */
    unsigned char *marks; /* by the block's number */
    struct compat_reader reader;
    size_t pending_count;
    struct compat_range pending[];
};

/* Every block starts at MARK_NONE, and the first change is from that or MARK_LOST to MARK_KEPT.
   NULL when there is no memory. */
struct marker *marker_create(size_t capacity);
void marker_destroy(struct marker *marker);

void marker_set_change(struct marker *marker, enum mark from, enum mark to);

/* Each changes the marks of the blocks given, and leaves their contents pending. */
void marker_reach(struct marker *marker, const struct census_block *block);
void marker_reach_words(struct marker *marker, const uintptr_t *words, size_t count);

/* The same, as a visitor for the reader. The context is the marker. */
void marker_visit_words(uintptr_t address, const uintptr_t *words, size_t count, void *context);

/* Changes the marks of the blocks that this one points into, and goes no further. Nothing may be
   pending. Uses the reader. */
void marker_touch_targets(struct marker *marker, const struct record *record);

/* Reaches all that the pending blocks lead to. Uses the reader. */
void marker_spread(struct marker *marker);

#endif
