/* What a function of the C++ library does with the memory that it allocates, judged by its name.
   The same names serve a shared runtime, a static one, and templates in the program. */
#ifndef DEBUG_STACKS_CXX_USE_H
#define DEBUG_STACKS_CXX_USE_H

enum cxx_use {
    CXX_NONE,     /* it is not part of the C++ library */
    CXX_OTHER,    /* its callers must tell */
    CXX_STRING,   /* a string's characters */
    CXX_GIVES,    /* hands malloc's memory to its caller */
    CXX_BUFFERS,  /* may keep caches and buffers to the end, but fills its caller's strings */
    CXX_KEEPS,    /* may keep anything to the end */
    CXX_INSTALLS, /* keeps too, and copies a locale so as to add a facet to it */
    CXX_COPIES,   /* the same, into a body that its caller allocated */
};

/* The name is mangled, and may be NULL. */
enum cxx_use cxx_use_of(const char *name);

/* The same for the C library. Most of what it hands over goes through a wrapper, but a definition
   of tempnam would draw the linker's warning. */
enum cxx_use cxx_use_in_libc(const char *name);

#endif
