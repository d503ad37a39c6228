/* The process's address space: what is mapped, which pages were ever written, and what they hold.
   No mapping can make these crash, and none gains a page by them. */
#ifndef COMPAT_MAPPINGS_H
#define COMPAT_MAPPINGS_H

#include "compat.h"

struct compat_range {
    uintptr_t start, end;
};

static inline bool compat_range_holds(struct compat_range range, uintptr_t address)
{
    return range.start <= address && address < range.end;
}

struct compat_mapping {
    struct compat_range range;
    bool readable, writable, shared;
    bool anonymous;
    bool is_device; /* or the kernel's own: a read could have effects */
    bool is_main_stack;
    bool follows_guard; /* inaccessible pages end where it starts */
};

/* Visits the mappings in the order of their addresses. False if the list could not be read. */
typedef void (*compat_mapping_visitor)(const struct compat_mapping *mapping, void *context);
bool compat_mappings_each(compat_mapping_visitor visit, void *context);

enum { COMPAT_READER_WORDS = 8192, COMPAT_READER_PAGES = 512 };

/* Too large for a stack. One thread uses it. */
struct compat_reader {
    size_t page_size;
    int memory, page_table; /* descriptors, or -1 */
    int pipe[2];            /* in place of the first */
    bool swap_in_use;
    size_t unread; /* bytes that may have been written, and could not be read */
    uint64_t entries[COMPAT_READER_PAGES];
    unsigned char written[COMPAT_READER_PAGES];
    uintptr_t words[COMPAT_READER_WORDS];
};

bool compat_reader_open(struct compat_reader *reader);
void compat_reader_close(struct compat_reader *reader);

/* An address from start to end, such that no page of a private mapping between start and it was
   ever touched. Start is that of a page. */
uintptr_t compat_reader_skip(const struct compat_reader *reader, uintptr_t start, uintptr_t end);

/* Visits copies of the aligned words in a part of a mapping, in order. It leaves out pages that the
   process cannot have written. The visitor does not use the reader. */
typedef void (*compat_words_visitor)(uintptr_t address, const uintptr_t *words, size_t count,
                                     void *context);
void compat_reader_each(struct compat_reader *reader, const struct compat_mapping *mapping,
                        struct compat_range range, compat_words_visitor visit, void *context);

#endif
