/* The _aligned_* family: placement, contents, sizes and every way to fail. */
#include "probe.h"

static void placement(void)
{
    int wrong = 0;
    for (size_t alignment = 1; alignment <= 65536; alignment *= 2)
        for (size_t offset = 0; offset < 200; offset += 13) {
            void *block = _aligned_offset_malloc_dbg(200, alignment, offset, NULL, 0);
            wrong += !placed(block, alignment, offset);
            wrong += _aligned_msize(block, alignment, offset) != 200;
            memset(block, 1, 200);
            _aligned_free(block);
        }
    SHOW(wrong);
}

static void resizing(void)
{
    unsigned char *block = _aligned_offset_realloc(NULL, 40, 64, 5);
    memset(block, 7, 40);
    block = _aligned_offset_realloc(block, 300000, 64, 5);
    SHOW(placed(block, 64, 5) && all_bytes(block, 40, 7));
    block = _aligned_offset_realloc(block, 10, 64, 5);
    SHOW(_aligned_msize(block, 64, 5));
    block = _aligned_offset_recalloc(block, 25, 4, 64, 5);
    SHOW(all_bytes(block, 10, 7) && all_bytes(block + 10, 90, 0));
    FAILS(_aligned_offset_realloc(block, 4, 64, 5), NULL);
    FAILS(_aligned_offset_realloc(block, _HEAP_MAXREQ, 64, 5), NULL);
    SHOW(all_bytes(block, 10, 7));
    FAILS(_aligned_offset_realloc(block, 0, 64, 5), NULL);
    block = _aligned_recalloc(NULL, 3, 11, 32);
    SHOW(placed(block, 32, 0) && all_bytes(block, 33, 0));
    _aligned_free(block);
    _aligned_free(NULL);
}

static void failures(void)
{
    volatile size_t largest = SIZE_MAX;
    FAILS(_aligned_malloc(8, 0), NULL);
    FAILS(_aligned_malloc(8, 24), NULL);
    FAILS(_aligned_malloc_dbg(8, 3, "a.c", 1), NULL);
    FAILS(_aligned_offset_malloc(8, 16, 8), NULL);
    FAILS(_aligned_offset_malloc(0, 16, 1), NULL);
    FAILS(_aligned_offset_malloc_dbg(8, 16, 9, "a.c", 2), NULL);
    FAILS(_aligned_malloc(largest, 16), NULL);
    FAILS(_aligned_malloc(largest, 3), NULL);
    FAILS(_aligned_malloc(_HEAP_MAXREQ + 1, 1), NULL);
    FAILS(_aligned_malloc_dbg(_HEAP_MAXREQ, 4096, "a.c", 3), NULL);
    FAILS(_aligned_offset_malloc(largest - 64, 128, 1), NULL);
    FAILS(_aligned_recalloc(NULL, largest / 2, 4, 16), NULL);
    FAILS(_aligned_msize(NULL, 16, 0), (size_t)-1);
}

int main(void)
{
    probe_start();
    SHOW(SIZE_MAX - _HEAP_MAXREQ);
    placement();
    resizing();
    failures();
    void *empty = _aligned_offset_malloc(0, 16, 0);
    SHOW(placed(empty, 16, 0));
    _aligned_free(empty);
    return 0;
}
