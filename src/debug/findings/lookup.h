/* The frames of one place. Each place is looked up in the debug information once. */
#ifndef DEBUG_FINDINGS_LOOKUP_H
#define DEBUG_FINDINGS_LOOKUP_H

#include "debug/stacks/site.h"

/* The later, the surer it is that the user wrote the code. */
enum code {
    CODE_STANDARD, /* the C++ library, and whatever comes from a system header */
    CODE_LIBRARY,
    CODE_PROGRAM,   /* in the program, with no line */
    CODE_WITH_LINE, /* in another module, with a line in a file that is not here */
    CODE_OWN,
};

/* One function. A place has several frames when calls were inlined. The strings last for good. */
struct frame {
    const struct place *place;
    const char *full_name, *name; /* both NULL if unknown */
    const char *file;             /* NULL if unknown */
    int line;
    enum code code;
    bool is_inlined; /* into the next frame */
};

/* Gives one frame or more, inlined ones first, which last until the next call. Under
   LOCK_SYMBOLS. */
const struct frame *lookup_frames(const struct place *place, size_t *count);

/* The path of the frame's module, or an empty string. Under LOCK_SYMBOLS. */
const char *frame_module(const struct frame *frame);

/* Of the call, in the module's file. */
size_t frame_offset(const struct frame *frame);

#endif
