/* The stack-taking code in a library of its own, beside the system's unwinder. */
#ifndef STACKS_PROBE_H
#define STACKS_PROBE_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Ends the program unless both give the same frames. Ours may stop after this many, or with 0 only
   at its depth limit. */
__attribute__((visibility("default"))) void probe(const char *scene, size_t at_least);

/* For a stack that the system's unwinder cannot walk: ours has exactly this many frames. */
__attribute__((visibility("default"))) void probe_alone(const char *scene, size_t depth);

#ifdef __cplusplus
}
#endif

/* Keeps the call before it from being a tail call. */
#define AFTERWARDS() __asm__ volatile("" ::: "memory")
#define FRAME __attribute__((noinline))

#endif
