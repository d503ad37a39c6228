/* How the code that both libraries share reaches the debug heap.

   The debug library has the heap built in. The release library looks for the debug library in the
   process, so that blocks can cross between modules that were built differently. */
#ifndef RUNTIME_BRIDGE_RUNTIME_H
#define RUNTIME_BRIDGE_RUNTIME_H

#include "compat.h"

#include <crtdbg.h>

/* Who asks for a block. */
struct origin {
    int type; /* a block type, or _UNKNOWN_BLOCK to let the caller's module decide */
    int line;
    const char *file; /* may be NULL */
    const void *caller;
};

/* The origin of a call to the current function, which must be an entry point. */
#define ORIGIN(type, file, line) (&(const struct origin){(type), (line), (file), COMPAT_CALLER})
#define PLAIN_ORIGIN ORIGIN(_UNKNOWN_BLOCK, NULL, 0)

/* The routines that a block is for. Blocks from malloc and from new may be mixed. The last never
   crosses between the libraries. */
enum family { FAMILY_MALLOC, FAMILY_NEW, FAMILY_ALIGNED, FAMILY_NEW_ARRAY };

/* A block's address plus its offset is a multiple of its alignment. */
struct shape {
    size_t size, alignment, offset;
};

struct request {
    struct shape shape;
    const struct origin *origin;
    enum family family;
    bool zeroed; /* bytes that are new to the block start as zero */
};

/* A broken rule, as the invalid-parameter handler hears of it. The strings are static. */
struct violation {
    const wchar_t *function, *rule, *file;
    unsigned line;
};

/* The two libraries may come from different releases, so this table and the structures above
   never change. A release that needs more exports a second table. */
struct debug_runtime {
    /* Whether malloc in this process leads to the debug heap. */
    bool (*owns_malloc)(void);
    /* These set errno when they fail, and report a pointer that is not a live block. */
    void *(*allocate)(const struct request *request);
    void *(*resize)(void *block, const struct request *request);
    void *(*expand)(void *block, const struct request *request);
    size_t (*measure)(void *block, enum family family);
    void (*release)(void *block, enum family family, const struct origin *origin);
    bool (*check)(void);
    int (*walk)(_HEAPINFO *entry);
    void (*report_violation)(const struct violation *violation);
    size_t (*fill_threshold)(void);
};

extern const bool library_is_debug;

/* The debug heap, even if a plugin brought it later. For blocks that are not ours. */
const struct debug_runtime *debug_loaded(void);

/* The debug heap, if it was there when this library started. New blocks then come from it. */
extern const struct debug_runtime *_Atomic debug_found;
const struct debug_runtime *debug_search(void);

static inline const struct debug_runtime *debug_attached(void)
{
    const struct debug_runtime *debug = debug_found;
    return debug ? debug : debug_search();
}

#endif
