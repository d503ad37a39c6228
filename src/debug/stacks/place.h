/* A return address, with what is known about the code there. */
#ifndef DEBUG_STACKS_PLACE_H
#define DEBUG_STACKS_PLACE_H

#include "debug/pools/intern.h"
#include "debug/stacks/module.h"

/* What a function of the C++ runtime does with the memory that it allocates. */
enum cxx_use {
    CXX_UNNAMED, /* it is not exported, so its callers must tell */
    CXX_OTHER,
    CXX_STRING, /* a string's characters */
    CXX_KEEPS,  /* locales and stream buffers, which the runtime may keep to the end */
    CXX_GIVES,  /* hands malloc's memory to its caller */
};

struct place {
    struct interned interned;
    uintptr_t address;
    struct module *module;
    enum cxx_use use;
    bool is_programs;        /* only the program runs the code here */
    const char *description; /* made on demand, under LOCK_SYMBOLS */
};

/* NULL when there is no memory. The caller holds no lock. */
struct place *place_at(uintptr_t address);

#endif
