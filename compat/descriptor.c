/* glibc keeps the stack of a thread that has ended, for the next one. At its top is the thread's
   descriptor, whose layout is private. These parts of it have kept their order since 2.5:

       ... id ... a list head that points to itself ... joiner, result ... start, size, guard size

   What does not look like that is taken for live. Other C libraries unmap the stack. */
#include <config.h>

#include "descriptor.h"

#ifdef __GLIBC__
#include "tasks.h"

#include <link.h>
#include <pthread.h>
#include <string.h>

extern void *__libc_stack_end;

enum { WORD = sizeof(uintptr_t), DESCRIPTOR_WORDS = 4096 / WORD, LEADING_WORDS = 128 };

/* In bytes from the start of a descriptor. */
struct layout {
    size_t id, head;
};

static bool learn_layout(struct layout *layout)
{
    const int *numbers = (const int *)pthread_self();
    const uintptr_t *words = (const uintptr_t *)pthread_self();
    const int id = compat_task_id();
    for (size_t word = 1; word < LEADING_WORDS; word++) {
        const size_t head = word * WORD / sizeof id;
        for (size_t back = 1; words[word] == (uintptr_t)&words[word] && back <= 4; back++)
            if (head >= back && numbers[head - back] == id) {
                *layout = (struct layout){(head - back) * sizeof id, word * WORD};
                return true;
            }
    }
    return false;
}

struct search {
    struct compat_range mapping;
    struct layout layout;
    uintptr_t start, size; /* the two words before this one */
    uintptr_t bounds, end; /* where the three were found, and the end that they give */
    uintptr_t descriptor;
    bool ended, joined, detached;
};

static void find_bounds(uintptr_t address, const uintptr_t *words, size_t count, void *context)
{
    struct search *search = context;
    for (size_t i = 0; i < count && !search->bounds; i++, address += WORD) {
        const uintptr_t end = search->start + search->size;
        if (search->start + words[i] == search->mapping.start && end <= search->mapping.end &&
            end > address && end - address < (uintptr_t)DESCRIPTOR_WORDS * WORD) {
            search->bounds = address;
            search->end = end;
        }
        search->start = search->size;
        search->size = words[i];
    }
}

/* The id is 0 once the thread has ended, and -1 once it is joined. A detached thread is its own
   joiner. Lower words that point to themselves are in the thread-local storage, so the last counts.
 */
static void read_descriptor(uintptr_t address, const uintptr_t *words, size_t count, void *context)
{
    struct search *search = context;
    const size_t gap = search->layout.head - search->layout.id;
    for (size_t i = gap; i < count; i++) {
        search->detached |= words[i] == search->descriptor;
        if (words[i] != address + i * WORD)
            continue;
        int id;
        memcpy(&id, (const char *)&words[i] - gap, sizeof id);
        search->descriptor = words[i] - search->layout.head;
        search->ended = id == 0 || id == -1;
        search->joined = id == -1;
        search->detached = false;
    }
}

bool compat_stack_is_dead(struct compat_reader *reader, const struct compat_mapping *mapping,
                          uintptr_t *live)
{
    struct search search = {.mapping = mapping->range};
    if (!mapping->follows_guard || !mapping->anonymous || !mapping->writable ||
        !learn_layout(&search.layout))
        return false;
    compat_reader_each(reader, mapping, mapping->range, find_bounds, &search);
    const uintptr_t reach = (uintptr_t)DESCRIPTOR_WORDS * WORD;
    if (search.bounds < mapping->range.start + reach)
        return false;
    compat_reader_each(reader, mapping, (struct compat_range){search.bounds - reach, search.bounds},
                       read_descriptor, &search);
    *live = search.joined || search.detached ? search.end : search.descriptor;
    return search.ended;
}

uintptr_t compat_main_frames_end(void)
{
    return (uintptr_t)__libc_stack_end;
}

uintptr_t compat_loader_address(void)
{
    return _r_debug.r_brk;
}

#else
bool compat_stack_is_dead(struct compat_reader *reader, const struct compat_mapping *mapping,
                          uintptr_t *live)
{
    (void)reader, (void)mapping, (void)live;
    return false;
}

uintptr_t compat_main_frames_end(void)
{
    return 0;
}

uintptr_t compat_loader_address(void)
{
    return 0;
}
#endif
