/* Runs DWARF's call frame instructions, for the three values that a walk of the stack needs. */
#include <config.h>

#include "frames.h"

#include "eh_frame.h"

#include <unistd.h>

#if HAVE_SYS_SYSCALL_H
#include <sys/syscall.h>
#endif

enum instruction {
    NOP = 0x00,
    ADVANCE_1 = 0x02,
    ADVANCE_2 = 0x03,
    ADVANCE_4 = 0x04,
    OFFSET_EXTENDED = 0x05,
    RESTORE_EXTENDED = 0x06,
    UNDEFINED = 0x07,
    SAME_VALUE = 0x08,
    IN_REGISTER = 0x09,
    REMEMBER_STATE = 0x0A,
    RESTORE_STATE = 0x0B,
    DEFINE_FRAME = 0x0C,
    DEFINE_FRAME_REGISTER = 0x0D,
    DEFINE_FRAME_OFFSET = 0x0E,
    DEFINE_FRAME_EXPRESSION = 0x0F,
    EXPRESSION = 0x10,
    OFFSET_SIGNED = 0x11,
    DEFINE_FRAME_SIGNED = 0x12,
    DEFINE_FRAME_OFFSET_SIGNED = 0x13,
    VALUE_OFFSET = 0x14,
    VALUE_OFFSET_SIGNED = 0x15,
    VALUE_EXPRESSION = 0x16,
    TOGGLE_SIGNING = 0x2D,
    ARGUMENTS_SIZE = 0x2E,
    /* These three have an operand in their low bits. */
    ADVANCE = 0x40,
    OFFSET = 0x80,
    RESTORE = 0xC0,
    OPERAND_MASK = 0x3F,
};

enum { OPERATION_DEREFERENCE = 0x06, OPERATION_FIRST_REGISTER = 0x70, MAX_REMEMBERED = 4 };

struct machine {
    struct eh_function function;
    uintptr_t address; /* where the rule starts to hold */
    struct compat_frame_rule rule, initial, remembered[MAX_REMEMBERED];
    size_t remembered_count;
    struct compat_location ignored;
};

static const struct compat_location unknown = {COMPAT_UNKNOWN, 0};
static const struct compat_location unchanged = {COMPAT_UNCHANGED, 0};

static enum compat_base base_of(uint64_t column)
{
    if (column == COMPAT_DWARF_SP)
        return COMPAT_FROM_SP;
    return column == COMPAT_DWARF_FP ? COMPAT_FROM_FP : COMPAT_UNKNOWN;
}

static struct compat_location location(enum compat_base base, int64_t offset)
{
    return offset == (int32_t)offset ? (struct compat_location){base, (int32_t)offset} : unknown;
}

static int64_t factored(const struct machine *machine, struct eh_reader *reader, bool is_signed)
{
    const uint64_t count = is_signed ? (uint64_t)eh_read_signed(reader) : eh_read_unsigned(reader);
    return (int64_t)(count * (uint64_t)machine->function.data_factor);
}

/* Understands "register plus offset", which with or without a dereference is all that realigned
   frames and signal frames use. */
static struct compat_location read_expression(struct eh_reader *reader, bool is_indirect)
{
    struct eh_reader block = eh_read_block(reader);
    const enum compat_base base = base_of(eh_read_fixed(&block, 1) - OPERATION_FIRST_REGISTER);
    const int64_t offset = eh_read_signed(&block);
    if (is_indirect && eh_read_fixed(&block, 1) != OPERATION_DEREFERENCE)
        return unknown;
    return block.failed || block.next != block.end ? unknown : location(base, offset);
}

static struct compat_location *column_in(struct machine *machine, struct compat_frame_rule *rule,
                                         uint64_t column)
{
    if (column == machine->function.return_column)
        return &rule->return_address;
    return column == COMPAT_DWARF_FP ? &rule->fp : &machine->ignored;
}

/* Runs an instruction that says where a register is saved. */
static bool save(struct machine *machine, struct eh_reader *reader, uint64_t code, uint64_t column)
{
    struct compat_location *saved = column_in(machine, &machine->rule, column);
    *saved = unknown;
    if (code == OFFSET || code == OFFSET_EXTENDED || code == OFFSET_SIGNED)
        *saved = location(COMPAT_FROM_FRAME, factored(machine, reader, code == OFFSET_SIGNED));
    else if (code == RESTORE || code == RESTORE_EXTENDED)
        *saved = *column_in(machine, &machine->initial, column);
    else if (code == SAME_VALUE)
        *saved = unchanged;
    else if (code == EXPRESSION)
        *saved = read_expression(reader, false);
    else if (code == VALUE_EXPRESSION)
        eh_read_block(reader);
    else if (code == IN_REGISTER || code == VALUE_OFFSET || code == VALUE_OFFSET_SIGNED)
        eh_read_unsigned(reader);
    else
        return code == UNDEFINED;
    return true;
}

/* Runs an instruction that says where the frame is. */
static bool define_frame(struct machine *machine, struct eh_reader *reader, uint64_t code)
{
    struct compat_frame_rule *rule = &machine->rule;
    if (code == DEFINE_FRAME_EXPRESSION) {
        rule->frame = read_expression(reader, true);
        rule->is_indirect = true;
        return true;
    }
    const bool is_whole = code == DEFINE_FRAME || code == DEFINE_FRAME_SIGNED;
    if (rule->is_indirect && !is_whole)
        return false;
    enum compat_base base = rule->frame.base;
    int64_t offset = rule->frame.offset;
    if (is_whole || code == DEFINE_FRAME_REGISTER)
        base = base_of(eh_read_unsigned(reader));
    if (code == DEFINE_FRAME || code == DEFINE_FRAME_OFFSET)
        offset = (int64_t)eh_read_unsigned(reader);
    else if (code != DEFINE_FRAME_REGISTER)
        offset = factored(machine, reader, true);
    rule->frame = location(base, offset);
    rule->is_indirect = false;
    return rule->frame.offset == offset;
}

static bool advance(struct machine *machine, uint64_t distance)
{
    machine->address += (uintptr_t)(distance * machine->function.code_factor);
    return true;
}

/* False if the instruction is not understood. */
static bool execute(struct machine *machine, struct eh_reader *reader)
{
    const uint64_t byte = eh_read_fixed(reader, 1);
    const uint64_t code = byte > OPERAND_MASK ? byte - (byte & OPERAND_MASK) : byte;
    switch (code) {
    case ADVANCE:
        return advance(machine, byte & OPERAND_MASK);
    case ADVANCE_1:
    case ADVANCE_2:
    case ADVANCE_4:
        return advance(machine, eh_read_fixed(reader, (size_t)1 << (code - ADVANCE_1)));
    case OFFSET:
    case RESTORE:
        return save(machine, reader, code, byte & OPERAND_MASK);
    case DEFINE_FRAME:
    case DEFINE_FRAME_SIGNED:
    case DEFINE_FRAME_REGISTER:
    case DEFINE_FRAME_OFFSET:
    case DEFINE_FRAME_OFFSET_SIGNED:
    case DEFINE_FRAME_EXPRESSION:
        return define_frame(machine, reader, code);
    case REMEMBER_STATE:
        if (machine->remembered_count == MAX_REMEMBERED)
            return false;
        machine->remembered[machine->remembered_count++] = machine->rule;
        return true;
    case RESTORE_STATE:
        if (machine->remembered_count == 0)
            return false;
        machine->rule = machine->remembered[--machine->remembered_count];
        return true;
    case ARGUMENTS_SIZE:
        eh_read_unsigned(reader);
        return true;
    case NOP:
    case TOGGLE_SIGNING: /* every return address is stripped, signed or not */
        return true;
    default:
        return save(machine, reader, code, eh_read_unsigned(reader));
    }
}

static bool run(struct machine *machine, struct eh_reader reader, uintptr_t address)
{
    while (reader.next < reader.end && machine->address < address)
        if (!execute(machine, &reader) || reader.failed)
            return false;
    return true;
}

/* Elsewhere the tables of a signal's trampoline do not give the interrupted registers. */
#if defined __x86_64__ || defined __i386__
enum { CROSSES_SIGNALS = true };
#else
enum { CROSSES_SIGNALS = false };
#endif

struct compat_frame_rule compat_frame_rule_at(const struct compat_module *module, uintptr_t address)
{
    const struct compat_frame_rule none = {.frame = unknown};
    struct machine machine = {.rule.fp = unchanged};
    if (!eh_find_function(module, address - 1, &machine.function))
        return none;
    machine.address = machine.function.start;
    if (!run(&machine, machine.function.common, address))
        return none;
    machine.initial = machine.rule;
    if (!run(&machine, machine.function.own, address))
        return none;

    machine.rule.is_signal = machine.function.is_signal;
    const enum compat_base base = machine.rule.return_address.base;
    const bool is_saved = base != COMPAT_UNKNOWN && base != COMPAT_UNCHANGED;
    return is_saved && (CROSSES_SIGNALS || !machine.rule.is_signal) ? machine.rule : none;
}

enum { LONGEST_CALL = 7 };

/* Whether a call starts here and has this length. */
static bool is_call(const unsigned char *code, size_t length)
{
#if defined __aarch64__
    /* BL, or BLR with or without authentication. Instructions are always little-endian. */
    return length == 4 &&
           ((code[3] & 0xFC) == 0x94 || ((code[3] & 0xFE) == 0xD6 && code[2] == 0x3F));
#elif defined __s390x__
    /* BRASL, BRAS or BASR. */
    return (length == 6 && code[0] == 0xC0 && (code[1] & 0x0F) == 5) ||
           (length == 4 && code[0] == 0xA7 && (code[1] & 0x0F) == 5) ||
           (length == 2 && code[0] == 0x0D);
#else
    /* x86: direct, or indirect with an operand whose length its first bytes give. */
    if (code[0] != 0xFF || (code[1] & 0x38) != 0x10)
        return code[0] == 0xE8 && length == 5;
    const unsigned mode = code[1] >> 6;
    const bool is_scaled = mode != 3 && (code[1] & 7) == 4;
    const bool has_no_base = mode == 0 && (code[is_scaled && length > 2 ? 2 : 1] & 7) == 5;
    const size_t displacement = mode == 2 || has_no_base ? 4 : mode == 1;
    return length == 2 + (size_t)is_scaled + displacement;
#endif
}

bool compat_follows_call(const struct compat_module *module, uintptr_t address)
{
    for (size_t length = 2; length <= LONGEST_CALL; length++)
        if (compat_module_readable(module, address - length) >= length &&
            is_call((const unsigned char *)(address - length), length))
            return true;
    return false;
}

/* The kernel reads the word to see whether to wait, and has no time to wait in any case. */
bool compat_frame_readable(uintptr_t location)
{
#ifdef SYS_futex
    enum { WAIT_PRIVATE = 128 };
    const int64_t no_time[2] = {0, 0};
    return syscall(SYS_futex, location, WAIT_PRIVATE, -1, no_time) == 0 || errno != EFAULT;
#else
    (void)location;
    return true;
#endif
}
