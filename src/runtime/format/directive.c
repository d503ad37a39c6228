/* The syntax of a directive: %[flags][width][.precision][size]conversion. */
#include <config.h>

#include "runtime/format/directive.h"

#include <stdckdint.h>

/* What each size prefix means to each kind of conversion; ARGUMENT_NONE or 0 where it is not
   allowed. A prefix comes before any shorter one that it starts with. */
static const struct prefix {
    const char *spelling;
    enum argument integer, real;
    enum width text;
} prefixes[] = {
    {"hh", ARGUMENT_CHAR, ARGUMENT_NONE, 0},       {"h", ARGUMENT_SHORT, ARGUMENT_NONE, NARROW},
    {"ll", ARGUMENT_LONG_LONG, ARGUMENT_NONE, 0},  {"l", ARGUMENT_LONG, ARGUMENT_DOUBLE, WIDE},
    {"w", ARGUMENT_NONE, ARGUMENT_NONE, WIDE},     {"L", ARGUMENT_NONE, ARGUMENT_LONG_DOUBLE, 0},
    {"j", ARGUMENT_LONG_LONG, ARGUMENT_NONE, 0},   {"z", ARGUMENT_SIZE, ARGUMENT_NONE, 0},
    {"t", ARGUMENT_SIZE, ARGUMENT_NONE, 0},        {"I32", ARGUMENT_INT, ARGUMENT_NONE, 0},
    {"I64", ARGUMENT_LONG_LONG, ARGUMENT_NONE, 0}, {"I", ARGUMENT_SIZE, ARGUMENT_NONE, 0},
    {"", ARGUMENT_INT, ARGUMENT_DOUBLE, 0},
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
    for (;;) {
        if (accept(format, "-"))
            directive->left = true;
        else if (accept(format, "+"))
            directive->plus = true;
        else if (accept(format, " "))
            directive->space = true;
        else if (accept(format, "#"))
            directive->alternate = true;
        else if (accept(format, "0"))
            directive->zero = true;
        else
            return;
    }
}

static bool parse_number(struct text *format, int *number)
{
    *number = accept(format, "*") ? FROM_ARGUMENT : 0;
    while (*number != FROM_ARGUMENT && text_unit(*format, 0) - '0' < 10) {
        if (ckd_mul(number, *number, 10) || ckd_add(number, *number, text_unit(*format, 0) - '0'))
            return false;
        *format = text_skip(*format, 1);
    }
    return true;
}

static bool is_one_of(uint32_t unit, const char *set)
{
    return unit > 0 && unit <= 'z' && strchr(set, (int)unit);
}

/* Without a prefix, %s and %c match the format's own width, and %S and %C are the other one. */
static enum width text_width(const struct prefix *prefix, uint32_t conversion, enum width own)
{
    if (prefix->spelling[0])
        return prefix->text;
    return is_one_of(conversion, "sc") == (own == WIDE) ? WIDE : NARROW;
}

const wchar_t *directive_parse(struct text *format, struct directive *directive)
{
    *directive = (struct directive){.precision = NO_PRECISION, .conversion = '%'};
    if (accept(format, "%"))
        return NULL;

    parse_flags(format, directive);
    int field;
    if (!parse_number(format, &field) ||
        (accept(format, ".") && !parse_number(format, &directive->precision)))
        return L"a width or precision in the format must fit in an int";
    directive->field = field;

    const struct prefix *prefix = prefixes;
    while (!accept(format, prefix->spelling))
        prefix++;

    const uint32_t conversion = text_unit(*format, 0);
    directive->text_width = text_width(prefix, conversion, format->width);
    if (conversion == 'n')
        return L"the format must not use %n";
    if (is_one_of(conversion, "diouxX"))
        directive->argument = prefix->integer;
    else if (is_one_of(conversion, "aAeEfFgG"))
        directive->argument = prefix->real;
    else if (is_one_of(conversion, "cC") && directive->text_width)
        directive->argument = ARGUMENT_CHARACTER;
    else if (is_one_of(conversion, "sS") && directive->text_width)
        directive->argument = ARGUMENT_STRING;
    else if (conversion == 'p' && !prefix->spelling[0])
        directive->argument = ARGUMENT_POINTER;
    if (directive->argument == ARGUMENT_NONE)
        return L"each % in the format must start a valid directive";

    directive->conversion = (char)conversion;
    *format = text_skip(*format, 1);
    return NULL;
}
