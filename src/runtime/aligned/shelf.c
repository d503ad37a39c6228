/* Finds the piece that fits best, and makes room by freeing the oldest. */
#include <config.h>

#include "runtime/aligned/shelf.h"

#include <string.h>

static void *remove_piece(struct shelf *shelf, size_t index)
{
    struct piece *piece = &shelf->pieces[index];
    void *memory = piece->memory;
    shelf->bytes -= piece->size;
    shelf->count--;
    memmove(piece, piece + 1, (shelf->count - index) * sizeof *piece);
    return memory;
}

void *shelf_take(struct shelf *shelf, size_t span)
{
    size_t best = SHELF_PIECES;
    size_t least_waste = span / 4;
    for (size_t i = 0; i < shelf->count; i++) {
        const size_t waste = shelf->pieces[i].size - span; /* huge if the piece is too small */
        best = waste <= least_waste ? i : best;
        least_waste = waste <= least_waste ? waste : least_waste;
    }
    return best < SHELF_PIECES ? remove_piece(shelf, best) : NULL;
}

void shelf_put(struct shelf *shelf, void *memory)
{
    const size_t size = compat_usable_size(memory);
    if (size > SHELF_LARGEST) {
        compat_free(memory);
        return;
    }
    while (shelf->count == SHELF_PIECES || shelf->bytes + size > SHELF_BYTES)
        compat_free(remove_piece(shelf, 0));
    shelf->pieces[shelf->count++] = (struct piece){memory, size};
    shelf->bytes += size;
}

void shelf_drain(struct shelf *shelf)
{
    while (shelf->count > 0)
        free(remove_piece(shelf, 0));
}
