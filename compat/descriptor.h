/* What the C library leaves on the stacks of threads that have ended, and what its loader keeps. */
#ifndef COMPAT_DESCRIPTOR_H
#define COMPAT_DESCRIPTOR_H

#include "mappings.h"

/* Whether the mapping starts with the stack of a thread that has ended. If so, *live is the first
   address after what is dead. A result that pthread_join has yet to collect is not. */
bool compat_stack_is_dead(struct compat_reader *reader, const struct compat_mapping *mapping,
                          uintptr_t *live);

/* Where the main thread's frames end and its arguments begin, or 0. */
uintptr_t compat_main_frames_end(void);

/* An address in the loader, if that is a module of its own that calls malloc. Otherwise 0. */
uintptr_t compat_loader_address(void);

#endif
