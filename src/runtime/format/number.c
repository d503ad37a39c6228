/* Numbers. The C library makes the digits. Padding, and the zeros of a huge precision, are added
   here, so that they cost no memory:

       [blanks] [sign and 0x] [zeros] [digits] [zeros] [exponent] [blanks] */
#include <config.h>

#include "runtime/format/directive.h"

#include "compat.h"

#include <errno.h>
#include <float.h>

/* The format given to snprintf is built here, from a directive that has been checked. */
#pragma GCC diagnostic ignored "-Wformat-nonliteral"

enum {
    /* At a greater precision than these, every further digit is zero. */
    MAX_INTEGER_DIGITS = 32,
    MAX_REAL_DIGITS = LDBL_MANT_DIG - LDBL_MIN_EXP + 1,

    DEFAULT_HEX_DIGITS = 13,
    C_FORMAT_SIZE = sizeof "%+ #.*jd",
};

struct numeral {
    const char *text;
    size_t length;
    size_t leading_zeros, trailing_zeros;
    size_t exponent; /* where it starts, or the length */
    bool pad_with_zeros;
};

static void build_c_format(char *format, const struct directive *directive, char size)
{
    *format++ = '%';
    if (directive->plus)
        *format++ = '+';
    if (directive->space)
        *format++ = ' ';
    if (directive->alternate && !strchr("diu", directive->conversion))
        *format++ = '#';
    *format++ = '.';
    *format++ = '*';
    if (size)
        *format++ = size;
    *format++ = directive->conversion;
    *format = '\0';
}

static void put_numeral(struct sink *sink, const struct directive *directive,
                        struct numeral numeral)
{
    const char *text = numeral.text;
    size_t prefix = strspn(text, "+- ");
    if (text[prefix] == '0' && (text[prefix + 1] == 'x' || text[prefix + 1] == 'X'))
        prefix += 2;

    size_t padding = directive_padding(directive, numeral.length + numeral.leading_zeros +
                                                      numeral.trailing_zeros);
    if (numeral.pad_with_zeros && !directive->left) {
        numeral.leading_zeros += padding;
        padding = 0;
    }
    sink_repeat(sink, ' ', directive->left ? 0 : padding);
    sink_append(sink, narrow_text(text), prefix);
    sink_repeat(sink, '0', numeral.leading_zeros);
    sink_append(sink, narrow_text(text + prefix), numeral.exponent - prefix);
    sink_repeat(sink, '0', numeral.trailing_zeros);
    sink_append(sink, narrow_text(text + numeral.exponent), numeral.length - numeral.exponent);
    sink_repeat(sink, ' ', directive->left ? padding : 0);
}

static size_t clamp(int *precision, int limit)
{
    const int excess = *precision > limit ? *precision - limit : 0;
    *precision -= excess;
    return (size_t)excess;
}

void number_put_integer(struct sink *sink, const struct directive *directive, uintmax_t value)
{
    char format[C_FORMAT_SIZE];
    char text[MAX_INTEGER_DIGITS + sizeof "-0x"];
    int precision = directive->precision;
    const size_t zeros = clamp(&precision, MAX_INTEGER_DIGITS);
    build_c_format(format, directive, 'j');
    const size_t length = (size_t)snprintf(text, sizeof text, format, precision, value);
    put_numeral(sink, directive,
                (struct numeral){.text = text,
                                 .length = length,
                                 .leading_zeros = zeros,
                                 .exponent = length,
                                 .pad_with_zeros = directive->zero && precision == NO_PRECISION});
}

/* A double stays a double, because %La spells the same value differently. */
static int print_real(char *text, size_t size, const struct directive *directive, int precision,
                      long double value)
{
    char format[C_FORMAT_SIZE];
    const bool is_long = directive->argument == ARGUMENT_LONG_DOUBLE;
    build_c_format(format, directive, is_long ? 'L' : '\0');
    return is_long ? snprintf(text, size, format, precision, value)
                   : snprintf(text, size, format, precision, (double)value);
}

/* False for infinities and NaNs. Under Valgrind, isfinite is wrong about a long double. */
static bool has_digits(const char *text)
{
    return strpbrk(text, "0123456789") != NULL;
}

void number_put_real(struct sink *sink, const struct directive *directive, long double value)
{
    const bool hexadecimal = strchr("aA", directive->conversion) != NULL;
    const bool drops_zeros = strchr("gG", directive->conversion) && !directive->alternate;
    int precision = directive->precision;
    if (hexadecimal && precision == NO_PRECISION)
        precision = DEFAULT_HEX_DIGITS;
    const size_t zeros = clamp(&precision, MAX_REAL_DIGITS);

    char small[512];
    char *text = small;
    const int length = print_real(small, sizeof small, directive, precision, value);
    const size_t size = (size_t)length + 1;
    if (size > sizeof small)
        text = compat_pages(size);

    if (length < 0 || !text ||
        (text != small && print_real(text, size, directive, precision, value) < 0))
        sink->error = ENOMEM;
    else
        put_numeral(sink, directive,
                    (struct numeral){.text = text,
                                     .length = (size_t)length,
                                     .trailing_zeros = has_digits(text) && !drops_zeros ? zeros : 0,
                                     .exponent = strcspn(text, hexadecimal ? "pP" : "eE"),
                                     .pad_with_zeros = directive->zero && has_digits(text)});
    if (text != small)
        compat_pages_release(text, size);
}
