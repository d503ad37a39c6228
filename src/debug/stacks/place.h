/* A return address, with what is known about the code there. */
#ifndef DEBUG_STACKS_PLACE_H
#define DEBUG_STACKS_PLACE_H

#include "debug/pools/intern.h"
#include "debug/stacks/cxx_use.h"
#include "debug/stacks/module.h"
#include "frames.h"

struct place {
    struct interned interned;
    uintptr_t address; /* the instruction before it is the call, or was interrupted */
    struct module *module;
    struct compat_frame_rule rule;
    bool follows_call;
    bool is_exported; /* other modules may be bound to the function */
    enum cxx_use use; /* never CXX_NONE in the shared C++ runtime or in our own code */
};

/* NULL when there is no memory. The caller holds no lock. */
struct place *place_at(uintptr_t address);

/* The same, but NULL too if the address is in no module. */
struct place *place_in_module(uintptr_t address);

#endif
