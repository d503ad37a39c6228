/* The syntax of a directive: %[flags][width][.precision][size]conversion. */
#include <config.h>

#include "runtime/format/directive.h"

#include <stdckdint.h>

/* A prefix comes before any shorter one that it starts with. */
static const struct prefix prefixes[] = {
    {"hh", ARGUMENT_CHAR, 0},   {"h", ARGUMENT_SHORT, NARROW}, {"ll", ARGUMENT_LONG_LONG, 0},
    {"l", ARGUMENT_LONG, WIDE}, {"w", ARGUMENT_INT, WIDE},     {"L", ARGUMENT_INT, 0},
    {"T", ARGUMENT_INT, 0},     {"j", ARGUMENT_LONG_LONG, 0},  {"z", ARGUMENT_SIZE, 0},
    {"t", ARGUMENT_SIZE, 0},    {"I32", ARGUMENT_INT, 0},      {"I64", ARGUMENT_LONG_LONG, 0},
    {"I", ARGUMENT_SIZE, 0},    {"", ARGUMENT_INT, 0},
};

static bool accept(struct text *format, const char *spelling)
{
    size_t length = 0;
    for (; spelling[length]; length++)
        if (text_unit(*format, length) != (unsigned char)spelling[length])
            return false;
    *format = text_skip(*format, length);
    return true;
}

static void parse_flags(struct text *format, struct directive *directive)
{
    for (;; *format = text_skip(*format, 1)) {
        const uint32_t unit = text_unit(*format, 0);
        if (unit == '-')
            directive->left = true;
        else if (unit == '+')
            directive->plus = true;
        else if (unit == ' ')
            directive->space = true;
        else if (unit == '#')
            directive->alternate = true;
        else if (unit == '0')
            directive->zero = true;
        else
            return;
    }
}

bool directive_number(struct text *format, int *number)
{
    for (*number = 0; text_unit(*format, 0) - '0' < 10; *format = text_skip(*format, 1))
        if (ckd_mul(number, *number, 10) || ckd_add(number, *number, text_unit(*format, 0) - '0'))
            return false;
    return true;
}

static bool parse_number_or_star(struct text *format, int *number)
{
    *number = FROM_ARGUMENT;
    return accept(format, "*") || directive_number(format, number);
}

const struct prefix *directive_prefix(struct text *format)
{
    const uint32_t first = text_unit(*format, 0);
    const struct prefix *prefix = prefixes;
    while (prefix->spelling[0] &&
           (first != (unsigned char)prefix->spelling[0] || !accept(format, prefix->spelling)))
        prefix++;
    return prefix;
}

enum width directive_text_width(const struct prefix *prefix, uint32_t conversion, enum width own)
{
    if (prefix->text)
        return prefix->text;
    if (prefix->spelling[0] == 'T' || !is_one_of(conversion, "SC"))
        return own;
    return own == WIDE ? NARROW : WIDE;
}

/* Windows ignores a prefix that means nothing to the conversion. */
static enum argument argument_for(const struct prefix *prefix, uint32_t conversion)
{
    if (is_one_of(conversion, "diouxXn"))
        return prefix->integer;
    if (is_one_of(conversion, "sS"))
        return ARGUMENT_STRING;
    if (is_one_of(conversion, "cC"))
        return ARGUMENT_CHARACTER;
    if (conversion == 'p')
        return ARGUMENT_POINTER;
    if (is_one_of(conversion, "aAeEfFgG"))
        return prefix->spelling[0] == 'L' ? ARGUMENT_LONG_DOUBLE : ARGUMENT_DOUBLE;
    return ARGUMENT_NONE;
}

enum fault directive_parse(struct text *format, struct directive *directive)
{
    *directive = (struct directive){.precision = NO_PRECISION};
    const bool bare = text_unit(*format, 0) == '%';
    parse_flags(format, directive);
    int field;
    if (!parse_number_or_star(format, &field) ||
        (accept(format, ".") && !parse_number_or_star(format, &directive->precision)))
        return FAULT_HUGE_NUMBER;
    directive->field = field;

    const struct prefix *prefix = directive_prefix(format);
    const uint32_t conversion = text_unit(*format, 0);
    directive->text_width = directive_text_width(prefix, conversion, format->width);
    directive->argument = argument_for(prefix, conversion);
    if (directive->argument == ARGUMENT_NONE && conversion != '%')
        return conversion == 'Z' ? FAULT_UNKNOWN_TYPE : FAULT_NO_CONVERSION;

    directive->conversion = (char)conversion;
    *format = text_skip(*format, 1);
    if (conversion == '%' && !bare)
        return FAULT_NO_CONVERSION;
    return conversion == 'n' ? FAULT_COUNT : FAULT_NONE;
}

void directive_store(void *variable, enum argument type, uintmax_t value)
{
    if (type == ARGUMENT_CHAR)
        *(unsigned char *)variable = (unsigned char)value;
    else if (type == ARGUMENT_SHORT)
        *(unsigned short *)variable = (unsigned short)value;
    else if (type == ARGUMENT_INT)
        *(unsigned *)variable = (unsigned)value;
    else if (type == ARGUMENT_LONG)
        *(unsigned long *)variable = (unsigned long)value;
    else if (type == ARGUMENT_SIZE)
        *(size_t *)variable = (size_t)value;
    else if (type == ARGUMENT_POINTER)
        *(void **)variable = (void *)(uintptr_t)value;
    else
        *(unsigned long long *)variable = value;
}
