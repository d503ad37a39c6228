/* open_memstream, whose buffer becomes the caller's when the stream is closed. */
#include <config.h>

#include "debug/interpose/interpose.h"

#include "debug/locks/lock.h"

struct memory_stream {
    FILE *stream;
    void *const *buffer;
    const void *opened_by;
    struct memory_stream *next;
};

/* Changed under LOCK_MEMORY_STREAMS. */
static struct memory_stream *_Atomic open_streams;

/* Without memory for the note, the buffer just stays a _CRT_BLOCK. */
static FILE *remember(FILE *stream, void *const *buffer, const void *caller)
{
    struct memory_stream *note =
        stream && heap_owns_malloc() ? backing_allocator.malloc(sizeof *note) : NULL;
    if (note) {
        lock_take(LOCK_MEMORY_STREAMS);
        *note = (struct memory_stream){stream, buffer, caller, open_streams};
        open_streams = note;
        lock_drop(LOCK_MEMORY_STREAMS);
    }
    return stream;
}

static struct memory_stream *forget(const FILE *stream)
{
    struct memory_stream *previous = NULL;
    lock_take(LOCK_MEMORY_STREAMS);
    struct memory_stream *note = open_streams;
    for (; note && note->stream != stream; note = note->next)
        previous = note;
    if (note && previous)
        previous->next = note->next;
    else if (note)
        open_streams = note->next;
    lock_drop(LOCK_MEMORY_STREAMS);
    return note;
}

WRAP(FILE *, open_memstream, (void **buffer, size_t *size))
{
    return remember(next_open_memstream()(buffer, size), buffer, COMPAT_CALLER);
}

WRAP(FILE *, open_wmemstream, (void **buffer, size_t *size))
{
    return remember(next_open_wmemstream()(buffer, size), buffer, COMPAT_CALLER);
}

WRAP(int, fclose, (FILE * stream))
{
    struct memory_stream *note = open_streams ? forget(stream) : NULL;
    const int result = next_fclose()(stream);
    if (note) {
        heap_hand_over(*note->buffer,
                       &(struct origin){.type = _UNKNOWN_BLOCK, .caller = note->opened_by});
        backing_allocator.free(note);
    }
    return result;
}
