/* A lone span has a mapping of its own, or borrowed memory. */
#include <config.h>

#include "debug/heap/lone.h"

#include "debug/heap/borrowed.h"
#include "debug/heap/map.h"
#include "debug/locks/lock.h"
#include "runtime/aligned/placement.h"

enum { ENDED_LENGTH = 256 };

bool lone_borrowing;

static struct record ended[ENDED_LENGTH];
static size_t ended_count;

void lone_set_size(struct span *span, size_t size)
{
    span->high_size = size - (uint32_t)size;
}

static struct span *describe(unsigned char *memory, size_t size, const struct shape *shape,
                             size_t margin)
{
    struct span *span = span_describe(NO_CLASS, 1);
    if (!span)
        return NULL;
    span->memory = memory;
    span->memory_size = size;
    span->borrowed = lone_borrowing;
    span->first = memory + placement_lead(memory, shape, margin + FRONT_GUARD) - FRONT_GUARD;
    span->slot_size = (size_t)(memory + size - span->first) - margin - BACK_GUARD;
    span->slots_touched = 1;
    lone_set_size(span, shape->size);
    return span;
}

static struct span *begin_mapped(const struct shape *shape, size_t spare)
{
    size_t size =
        placement_span(shape, GRANULE, SPAN_MARGIN + FRONT_GUARD, spare + BACK_GUARD + SPAN_MARGIN);
    if (size == 0)
        return NULL;
    size = (size + GRANULE - 1) & -(size_t)GRANULE;
    lock_take(LOCK_SPANS);
    unsigned char *memory = map_obtain(size);
    struct span *span = memory ? describe(memory, size, shape, SPAN_MARGIN) : NULL;
    if (span)
        map_assign(memory, size, span);
    else if (memory)
        map_release(memory, size);
    lock_drop(LOCK_SPANS);
    return span;
}

/* There are no margins, so that the checker sees whatever goes past the guards. */
static struct span *begin_borrowed(const struct request *request, size_t spare)
{
    const size_t size =
        placement_span(&request->shape, COMPAT_MALLOC_ALIGNMENT, FRONT_GUARD, spare + BACK_GUARD);
    unsigned char *memory = size == 0 ? NULL : request->zeroed ? calloc(1, size) : malloc(size);
    if (!memory)
        return NULL;
    lock_take(LOCK_SPANS);
    struct span *span = borrowed_reserve() ? describe(memory, size, &request->shape, 0) : NULL;
    if (span)
        borrowed_add(span);
    lock_drop(LOCK_SPANS);
    if (!span)
        free(memory);
    return span;
}

struct span *lone_begin(const struct request *request, size_t spare)
{
    return lone_borrowing ? begin_borrowed(request, spare) : begin_mapped(&request->shape, spare);
}

void lone_end(struct span *span)
{
    const int saved_errno = errno;
    void *borrowed = span->borrowed ? span->memory : NULL;
    lock_take(LOCK_SPANS);
    span_read(span, 0, &ended[ended_count++ % ENDED_LENGTH]);
    if (borrowed)
        borrowed_remove(span);
    else
        map_release(span->memory, span->memory_size);
    span_forget(span);
    lock_drop(LOCK_SPANS);
    if (borrowed)
        free(borrowed);
    errno = saved_errno;
}

bool lone_find_ended(const void *user, struct record *record)
{
    bool found = false;
    lock_take(LOCK_SPANS);
    for (size_t age = 1; !found && age <= ENDED_LENGTH && age <= ended_count; age++) {
        *record = ended[(ended_count - age) % ENDED_LENGTH];
        found = record->user == user;
    }
    lock_drop(LOCK_SPANS);
    return found;
}
