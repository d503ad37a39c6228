/* The container of ELF's unwind tables: .eh_frame, and its index in .eh_frame_hdr. */
#ifndef COMPAT_EH_FRAME_H
#define COMPAT_EH_FRAME_H

#include "modules.h"

/* A read past the end gives zero, and marks the reader. */
struct eh_reader {
    const unsigned char *next, *end;
    bool failed;
};

uint64_t eh_read_fixed(struct eh_reader *reader, size_t size);
uint64_t eh_read_unsigned(struct eh_reader *reader);
int64_t eh_read_signed(struct eh_reader *reader);

/* The bytes that a length announces. */
struct eh_reader eh_read_block(struct eh_reader *reader);

/* What the tables hold for one function. */
struct eh_function {
    uintptr_t start;
    uint64_t code_factor, return_column;
    int64_t data_factor;
    bool is_signal;
    struct eh_reader common, own; /* instructions, to be run in this order */
};

/* False if the address is in no function, or the tables have a form that is not understood. */
bool eh_find_function(const struct compat_module *module, uintptr_t address,
                      struct eh_function *function);

#endif
