/* Walks a Microsoft format, and takes each directive's argument from the list. */
#include <config.h>

#include "runtime/format/format.h"

#include "runtime/format/directive.h"

#include <errno.h>

/* Moves past the literal text before the next % or the end, and returns its length. */
static size_t skip_literal(struct text *format)
{
    size_t length = 0;
    while (text_unit(*format, length) != 0 && text_unit(*format, length) != '%')
        length++;
    *format = text_skip(*format, length);
    return length;
}

static const wchar_t *broken_rule(enum fault fault)
{
    if (fault == FAULT_COUNT)
        return L"the format must not use %n";
    return fault == FAULT_HUGE_NUMBER ? L"a width or precision in the format must fit in an int"
                                      : L"each % in the format must start a valid directive";
}

const wchar_t *format_problem_beyond(struct text format, unsigned tolerated)
{
    for (skip_literal(&format); text_unit(format, 0) != 0; skip_literal(&format)) {
        struct directive directive;
        format = text_skip(format, 1);
        const enum fault fault = directive_parse(&format, &directive);
        if (fault & ~tolerated)
            return broken_rule(fault);
    }
    return NULL;
}

const wchar_t *format_problem(struct text format)
{
    return format_problem_beyond(format, FAULT_NONE);
}

static void put_padded(struct sink *sink, const struct directive *directive, struct text text,
                       size_t length, size_t characters)
{
    const size_t padding = directive_padding(directive, characters);
    sink_repeat(sink, directive->zero ? '0' : ' ', directive->left ? 0 : padding);
    sink_append(sink, text, length);
    sink_repeat(sink, ' ', directive->left ? padding : 0);
}

/* The precision bounds the units read. In text that is converted, the field counts characters,
   and a character that the precision cuts is left out. */
static void put_string(struct sink *sink, const struct directive *directive, const void *string)
{
    const struct text text =
        string ? (struct text){string, directive->text_width} : narrow_text("(null)");
    const size_t limit = directive->precision < 0 ? SIZE_MAX : (size_t)directive->precision;
    size_t length = text_length(text, limit);
    size_t characters = length;
    if (text.width != sink->width) {
        characters = 0;
        for (size_t index = 0; index < length;) {
            const size_t start = index;
            if (text_decode(text, length, &index) == UNFINISHED_CHARACTER && length == limit)
                length = start;
            else
                characters++;
        }
    }
    put_padded(sink, directive, text, length, characters);
}

/* Unlike a string, a character that cannot be converted is skipped, and formatting goes on. */
static void put_character(struct sink *sink, const struct directive *directive, int value)
{
    const char narrow = (char)value;
    const wchar_t wide = (wchar_t)value;
    const struct text text =
        directive->text_width == WIDE ? wide_text(&wide) : narrow_text(&narrow);
    if (text.width != sink->width && !sink->lenient && text_decode(text, 1, &(size_t){0}) < 0)
        errno = EILSEQ;
    else
        put_padded(sink, directive, text, 1, 1);
}

static void put_pointer(struct sink *sink, struct directive directive, const void *pointer)
{
    directive.conversion = 'X';
    directive.precision = 2 * sizeof pointer;
    number_put_integer(sink, &directive, (uintptr_t)pointer);
}

/* Widens an integer of the given size, which may have been promoted, as the conversion says. */
static void put_integer(struct sink *sink, const struct directive *directive, uintmax_t bits,
                        size_t size)
{
    const uintmax_t sign = (uintmax_t)1 << (8 * size - 1);
    bits &= 2 * sign - 1;
    if (directive->conversion == 'd' || directive->conversion == 'i')
        bits = (bits ^ sign) - sign;
    number_put_integer(sink, directive, bits);
}

static void take_stars(struct directive *directive, va_list *arguments)
{
    if (directive->field == FROM_ARGUMENT) {
        const int64_t field = va_arg(*arguments, int);
        directive->left |= field < 0;
        directive->field = field < 0 ? -field : field;
    }
    if (directive->precision == FROM_ARGUMENT) {
        const int precision = va_arg(*arguments, int);
        directive->precision = precision < 0 ? NO_PRECISION : precision;
    }
}

static void put_argument(struct sink *sink, const struct directive *directive, va_list *arguments)
{
    switch (directive->argument) {
    case ARGUMENT_NONE:
        sink_repeat(sink, '%', 1);
        break;
    case ARGUMENT_CHAR:
        put_integer(sink, directive, va_arg(*arguments, unsigned), sizeof(char));
        break;
    case ARGUMENT_SHORT:
        put_integer(sink, directive, va_arg(*arguments, unsigned), sizeof(short));
        break;
    case ARGUMENT_INT:
        put_integer(sink, directive, va_arg(*arguments, unsigned), sizeof(int));
        break;
    case ARGUMENT_LONG:
        put_integer(sink, directive, va_arg(*arguments, unsigned long), sizeof(long));
        break;
    case ARGUMENT_LONG_LONG:
        put_integer(sink, directive, va_arg(*arguments, unsigned long long), sizeof(long long));
        break;
    case ARGUMENT_SIZE:
        put_integer(sink, directive, va_arg(*arguments, size_t), sizeof(size_t));
        break;
    case ARGUMENT_POINTER:
        put_pointer(sink, *directive, va_arg(*arguments, const void *));
        break;
    case ARGUMENT_DOUBLE:
        number_put_real(sink, directive, (long double)va_arg(*arguments, double));
        break;
    case ARGUMENT_LONG_DOUBLE:
        number_put_real(sink, directive, va_arg(*arguments, long double));
        break;
    case ARGUMENT_CHARACTER:
        put_character(sink, directive, va_arg(*arguments, int));
        break;
    case ARGUMENT_STRING:
        put_string(sink, directive, va_arg(*arguments, const void *));
        break;
    }
}

void format_translate(struct sink *sink, struct text format, va_list arguments)
{
    va_list remaining;
    va_copy(remaining, arguments);
    while (!sink->error) {
        const struct text literal = format;
        sink_append(sink, literal, skip_literal(&format));
        if (text_unit(format, 0) == 0)
            break;
        struct directive directive;
        format = text_skip(format, 1);
        const enum fault fault = directive_parse(&format, &directive);
        take_stars(&directive, &remaining);
        if (fault == FAULT_COUNT)
            directive_store(va_arg(remaining, void *), directive.argument, sink->length);
        else if (directive.conversion)
            put_argument(sink, &directive, &remaining);
    }
    va_end(remaining);
}

void sink_print(struct sink *sink, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    format_translate(sink, narrow_text(format), arguments);
    va_end(arguments);
}
