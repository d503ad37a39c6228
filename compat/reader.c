/* Reads the process's own memory through the kernel, which answers with an error where a load
   would crash. /proc has the best ways, but keeps them from a process that has changed its user,
   and an emulator's /proc describes the emulator. A pipe and mincore then stand in. */
#include <config.h>

#include "mappings.h"

#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/sysinfo.h>
#include <unistd.h>

static size_t smaller(size_t one, size_t other)
{
    return one < other ? one : other;
}

static bool copy(const struct compat_reader *reader, void *to, uintptr_t from, size_t size)
{
    if (reader->memory >= 0)
        return pread(reader->memory, to, size, (off_t)from) == (ssize_t)size;
    const ssize_t count = write(reader->pipe[1], (const void *)from, size);
    return count > 0 && read(reader->pipe[0], to, (size_t)count) == (ssize_t)size;
}

static void close_if_open(int *descriptor)
{
    if (*descriptor >= 0)
        close(*descriptor);
    *descriptor = -1;
}

static bool memory_is_ours(const struct compat_reader *reader)
{
    const volatile uintptr_t probe = (uintptr_t)&probe;
    uintptr_t seen = 0;
    return reader->memory >= 0 && copy(reader, &seen, probe, sizeof seen) && seen == probe;
}

/* An emulator passes the entries on in its own byte order. A page of this stack is present, and
   the top bits of its frame's number are zero. */
static bool page_table_is_ours(const struct compat_reader *reader)
{
    const uint64_t present = UINT64_C(1) << 63, frame_top = UINT64_C(0x7FFF) << 40;
    uint64_t entry = 0;
    const off_t offset = (off_t)((uintptr_t)&entry / reader->page_size * sizeof entry);
    return pread(reader->page_table, &entry, sizeof entry, offset) == sizeof entry &&
           (entry & (present | frame_top)) == present;
}

bool compat_reader_open(struct compat_reader *reader)
{
    struct sysinfo system;
    reader->swap_in_use = sysinfo(&system) != 0 || system.freeswap != system.totalswap;
    reader->page_size = (size_t)sysconf(_SC_PAGESIZE);
    reader->unread = 0;
    reader->page_table = reader->pipe[0] = reader->pipe[1] = -1;
    reader->memory = open("/proc/thread-self/mem", O_RDONLY | O_CLOEXEC);
    if (memory_is_ours(reader)) {
        reader->page_table = open("/proc/thread-self/pagemap", O_RDONLY | O_CLOEXEC);
        if (!page_table_is_ours(reader))
            close_if_open(&reader->page_table);
        return true;
    }
    close_if_open(&reader->memory);
    return pipe2(reader->pipe, O_CLOEXEC | O_NONBLOCK) == 0;
}

void compat_reader_close(struct compat_reader *reader)
{
    close_if_open(&reader->memory);
    close_if_open(&reader->page_table);
    close_if_open(&reader->pipe[0]);
    close_if_open(&reader->pipe[1]);
}

/* This is PAGEMAP_SCAN, which crosses a terabyte of nothing in one step. Before Linux 6.7 the
   answer is always start. */
uintptr_t compat_reader_skip(const struct compat_reader *reader, uintptr_t start, uintptr_t end)
{
    enum { PRESENT = 1 << 3, SWAPPED = 1 << 4 };
    struct {
        uint64_t start, end, categories;
    } found = {0};
    struct {
        uint64_t size, flags, start, end, walk_end, found, capacity, most_pages;
        uint64_t inverted, all_of, any_of, returned;
    } query = {sizeof query,
               .start = start,
               .end = end,
               .found = (uintptr_t)&found,
               .capacity = 1,
               .most_pages = 1,
               .any_of = PRESENT | SWAPPED};
    const int count = ioctl(reader->page_table, _IOWR('f', 16, query), &query);
    return count < 0 ? start : count == 0 ? end : (uintptr_t)found.start;
}

/* A private page that was written is no longer its file's. The top two bits say that a page is in
   memory or in swap. */
static bool ask_page_table(struct compat_reader *reader, uintptr_t start, size_t pages)
{
    const uint64_t is_guard = UINT64_C(1) << 58, is_files = UINT64_C(1) << 61;
    const size_t size = pages * sizeof *reader->entries;
    const off_t offset = (off_t)(start / reader->page_size * sizeof *reader->entries);
    if (pread(reader->page_table, reader->entries, size, offset) != (ssize_t)size)
        return false;
    for (size_t i = 0; i < pages; i++)
        reader->written[i] =
            reader->entries[i] >> 62 && !(reader->entries[i] & (is_guard | is_files));
    return true;
}

/* Sets the lowest bit of reader->written for each page that may have been. */
static void find_written(struct compat_reader *reader, const struct compat_mapping *mapping,
                         uintptr_t start, size_t pages)
{
    if (!mapping->shared && ask_page_table(reader, start, pages))
        return;
    if (!mapping->writable && !(mapping->anonymous && mapping->readable))
        memset(reader->written, 0, pages);
    else if ((reader->swap_in_use && !mapping->shared) ||
             mincore((void *)start, pages * reader->page_size, reader->written) != 0)
        memset(reader->written, 1, pages);
}

struct reading {
    struct compat_reader *reader;
    struct compat_range range;
    compat_words_visitor visit;
    void *context;
    bool anonymous; /* a file's page that cannot be read is past its end, and holds nothing */
};

static void read_run(const struct reading *reading, uintptr_t start, uintptr_t end)
{
    struct compat_reader *reader = reading->reader;
    start = start > reading->range.start ? start : reading->range.start;
    end = smaller(end, reading->range.end);
    for (size_t size; start < end; start += size) {
        size = smaller(end - start, sizeof reader->words);
        bool copied = copy(reader, reader->words, start, size);
        if (!copied) {
            size = smaller(size, reader->page_size - start % reader->page_size);
            copied = copy(reader, reader->words, start, size);
        }
        if (copied)
            reading->visit(start, reader->words, size / sizeof(uintptr_t), reading->context);
        else if (reading->anonymous)
            reader->unread += size;
    }
}

/* Returns whether any of the pages was written. */
static bool read_written(const struct reading *reading, uintptr_t start, size_t pages)
{
    const struct compat_reader *reader = reading->reader;
    bool any = false;
    for (size_t first = 0, last; first < pages; first = last + 1) {
        for (last = first; last < pages && reader->written[last] & 1;)
            last++;
        any |= last > first;
        read_run(reading, start + first * reader->page_size, start + last * reader->page_size);
    }
    return any;
}

void compat_reader_each(struct compat_reader *reader, const struct compat_mapping *mapping,
                        struct compat_range range, compat_words_visitor visit, void *context)
{
    const uintptr_t word = sizeof(uintptr_t), page = reader->page_size;
    const struct reading reading = {reader,
                                    {(range.start + word - 1) & -word, range.end & -word},
                                    visit,
                                    context,
                                    mapping->anonymous};
    const uintptr_t end = (range.end + page - 1) & -page;
    for (uintptr_t start = range.start & -page; start < end;) {
        const size_t pages = smaller((end - start) / page, COMPAT_READER_PAGES);
        find_written(reader, mapping, start, pages);
        const bool any = read_written(&reading, start, pages);
        start += pages * page;
        if (!any && !mapping->shared && start < end)
            start = compat_reader_skip(reader, start, end);
    }
}
