/* The syntax of a scanf directive. Numbers and size prefixes are read as for printf. */
#include <config.h>

#include "full/formats/scan_directive.h"

static bool skip_unit(struct text *format, uint32_t unit)
{
    const bool found = text_unit(*format, 0) == unit;
    *format = text_skip(*format, found);
    return found;
}

/* A ] that comes first is a member. */
static enum scan_kind parse_set(struct text *format, struct scan_directive *directive)
{
    directive->inverted = skip_unit(format, '^');
    directive->set = *format;
    size_t length = text_unit(*format, 0) == ']';
    while (text_unit(*format, length) != ']' && text_unit(*format, length) != 0)
        length++;
    directive->set_length = length;
    *format = text_skip(*format, length);
    return skip_unit(format, ']') ? SCAN_SET : SCAN_MALFORMED;
}

bool scan_set_has(const struct scan_directive *directive, uint32_t unit)
{
    for (size_t i = 0; i < directive->set_length; i++) {
        const uint32_t first = text_unit(directive->set, i);
        if (i + 2 < directive->set_length && text_unit(directive->set, i + 1) == '-')
            i += 2;
        /* A range may be written from either end. */
        const uint32_t last = text_unit(directive->set, i);
        if ((first <= unit && unit <= last) || (last <= unit && unit <= first))
            return !directive->inverted;
    }
    return directive->inverted;
}

static enum scan_kind describe_integer(struct scan_directive *directive,
                                       const struct prefix *prefix, uint32_t conversion)
{
    directive->argument = conversion == 'p' ? ARGUMENT_POINTER : prefix->integer;
    directive->is_signed = is_one_of(conversion, "di");
    if (conversion != 'i')
        directive->base = conversion == 'o' ? 8 : is_one_of(conversion, "xXp") ? 16 : 10;
    return conversion == 'n' ? SCAN_COUNT : SCAN_INTEGER;
}

static enum scan_kind describe_real(struct scan_directive *directive, const struct prefix *prefix)
{
    if (prefix->spelling[0] == 'L')
        directive->argument = ARGUMENT_LONG_DOUBLE;
    else if (prefix->spelling[0] == 'l')
        directive->argument = ARGUMENT_DOUBLE;
    return SCAN_REAL;
}

static enum scan_kind parse_conversion(struct text *format, struct scan_directive *directive)
{
    const struct prefix *prefix = directive_prefix(format);
    const uint32_t conversion = text_unit(*format, 0);
    if (!is_one_of(conversion, "diouxXpnaAeEfFgGcCsS[%"))
        return conversion ? SCAN_NOTHING : SCAN_MALFORMED;
    *format = text_skip(*format, 1);
    directive->text_width = directive_text_width(prefix, conversion, format->width);
    if (is_one_of(conversion, "diouxXpn"))
        return describe_integer(directive, prefix, conversion);
    if (is_one_of(conversion, "cC"))
        return SCAN_CHARACTERS;
    if (is_one_of(conversion, "sS"))
        return SCAN_WORD;
    if (conversion == '[')
        return parse_set(format, directive);
    return conversion == '%' ? SCAN_PERCENT : describe_real(directive, prefix);
}

struct scan_directive scan_directive_parse(struct text *format)
{
    struct scan_directive directive = {.suppressed = skip_unit(format, '*')};
    int field;
    if (!directive_number(format, &field))
        return directive;
    directive.kind = parse_conversion(format, &directive);
    directive.field = field ? (size_t)field : directive.kind == SCAN_CHARACTERS ? 1 : SIZE_MAX;
    return directive;
}
