/* Stack frames: the registers that find one, and the rule that leads from it to its caller's.
   Nothing here takes a lock. */
#ifndef COMPAT_FRAMES_H
#define COMPAT_FRAMES_H

#include "modules.h"

/* For each machine: the code that reads the three registers, their numbers in DWARF, and how far a
   frame's canonical address is above its caller's stack pointer. Naming the link register as
   clobbered makes the compiler save it on the stack first. */
#if HAVE_FRAME_RULES && defined __x86_64__
#define COMPAT_READ_REGISTERS "mov %%rbp, %2\n\tmov %%rsp, %1\n\tlea 0(%%rip), %0"
#define COMPAT_LINK_REGISTER "cc"
enum { COMPAT_DWARF_SP = 7, COMPAT_DWARF_FP = 6, COMPAT_FRAME_BIAS = 0 };
#elif HAVE_FRAME_RULES && defined __i386__
#define COMPAT_READ_REGISTERS "mov %%ebp, %2\n\tmov %%esp, %1\n\tcall 1f\n1:\tpop %0"
#define COMPAT_LINK_REGISTER "cc"
enum { COMPAT_DWARF_SP = 4, COMPAT_DWARF_FP = 5, COMPAT_FRAME_BIAS = 0 };
#elif HAVE_FRAME_RULES && defined __aarch64__
#define COMPAT_READ_REGISTERS "mov %2, x29\n\tmov %1, sp\n\tadr %0, ."
#define COMPAT_LINK_REGISTER "x30"
enum { COMPAT_DWARF_SP = 31, COMPAT_DWARF_FP = 29, COMPAT_FRAME_BIAS = 0 };
#elif HAVE_FRAME_RULES && defined __s390x__
#define COMPAT_READ_REGISTERS "lgr %2, %%r11\n\tlgr %1, %%r15\n\tlarl %0, ."
#define COMPAT_LINK_REGISTER "r14"
enum { COMPAT_DWARF_SP = 15, COMPAT_DWARF_FP = 11, COMPAT_FRAME_BIAS = 160 };
#else
enum { COMPAT_DWARF_SP, COMPAT_DWARF_FP, COMPAT_FRAME_BIAS };
#endif

#ifdef COMPAT_READ_REGISTERS
enum { COMPAT_HAS_FRAME_RULES = true };
#else
enum { COMPAT_HAS_FRAME_RULES = false };
#endif

struct compat_frame {
    uintptr_t address, sp, fp;
};

/* The frame of the function that this is inlined into. All zero where there are no rules. */
COMPAT_HOT struct compat_frame compat_frame_here(void)
{
    struct compat_frame frame = {0};
#ifdef COMPAT_READ_REGISTERS
    __asm__ volatile(COMPAT_READ_REGISTERS
                     : "=r"(frame.address), "=r"(frame.sp), "=r"(frame.fp)
                     :
                     : COMPAT_LINK_REGISTER, "memory");
#endif
    return frame;
}

/* A word of the stack, without the signature that pointer authentication adds. */
COMPAT_HOT uintptr_t compat_frame_word(uintptr_t location)
{
#if HAVE_FRAME_RULES && defined __aarch64__
    /* XPACLRI, which does nothing on a processor that does not sign. */
    register uintptr_t word __asm__("x30") = *(const uintptr_t *)location;
    __asm__("hint #7" : "+r"(word));
    return word;
#else
    return *(const uintptr_t *)location;
#endif
}

/* Whether a word can be read, or true where there is no way to tell. Costs a system call, which
   unlike those of compat_readable needs no descriptor and is no cancellation point. */
bool compat_frame_readable(uintptr_t location);

enum compat_base {
    COMPAT_UNKNOWN,
    COMPAT_UNCHANGED, /* the register still has its caller's value */
    COMPAT_FROM_SP,
    COMPAT_FROM_FP,
    COMPAT_FROM_FRAME,
};

struct compat_location {
    enum compat_base base;
    int32_t offset;
};

struct compat_frame_rule {
    struct compat_location frame; /* the canonical frame address */
    struct compat_location return_address, fp;
    bool is_indirect; /* the frame address is stored at that location */
    bool is_signal;   /* the caller was interrupted, and may be on another stack */
};

/* The rule that holds at the instruction before the address, from the tables of a loaded module.
   Its frame is COMPAT_UNKNOWN unless they say, in a form that fits, where the return address is. */
struct compat_frame_rule compat_frame_rule_at(const struct compat_module *module,
                                              uintptr_t address);

/* Whether the instruction before the address can be a call. If not, the return address was made
   up, as by makecontext, and the code before it says nothing about the frame. */
bool compat_follows_call(const struct compat_module *module, uintptr_t address);

#endif
