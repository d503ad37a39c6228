/* Takes the stack of the calling thread. The caller holds no lock. */
#ifndef DEBUG_STACKS_UNWIND_H
#define DEBUG_STACKS_UNWIND_H

#include "debug/stacks/place.h"

enum {
    MAX_OWN_FRAMES = 16,     /* between the start of a walk and the caller */
    MAX_LIBRARY_FRAMES = 56, /* of the C++ library, before those that count towards the depth */
    MAX_FRAMES = 128,
};

struct stack {
    size_t depth;
    bool is_repeatable; /* the same words would give the same places, and can be read again */
    struct place *places[MAX_FRAMES];
};

/* Takes the caller, the frames of the C++ library from there on, and as many more as are wanted.
   The start is a frame that is still active. The depth is 0 only when there is no memory. */
void unwind_stack(struct stack *stack, const struct compat_frame *start, uintptr_t caller,
                  size_t wanted);

/* Hears of each word that decides where the stack leads: a return address, or a frame's address.
   Location 0 is the frame pointer at the start. */
typedef void (*unwind_reader)(uintptr_t location, uintptr_t word, bool is_frame, void *context);

/* Goes over the first frames of a stack again, and says whether it reached them all. */
bool unwind_again(const struct compat_frame *start, uintptr_t caller, size_t depth,
                  unwind_reader reader, void *context);

/* Where the last of that many frames ends, or 0 if it cannot tell. */
uintptr_t unwind_frame_end(const struct compat_frame *start, uintptr_t caller, size_t depth);

#endif
