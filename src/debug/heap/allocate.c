/* Makes new blocks. */
#include <config.h>

#include "debug/heap/debug_heap.h"

#include "debug/heap/admit.h"
#include "debug/heap/create.h"
#include "debug/heap/startup.h"

/* A block cannot outgrow its slot, so all but small ones get a little room for _expand. */
enum { EXPANDABLE_BLOCK = 256, EXPANSION_ROOM = 16 };

void *heap_allocate(const struct request *request)
{
    (void)heap_owns_malloc();
    check_if_due();
    const bool expandable =
        request->family == FAMILY_MALLOC && request->shape.size >= EXPANDABLE_BLOCK;
    struct record record;
    if (!admit(&record, request, NULL) ||
        !create(&record, request, NULL, expandable ? EXPANSION_ROOM : 0)) {
        errno = ENOMEM;
        return NULL;
    }
    settings_break_if_asked(record.request);
    return record.user;
}
