/* Numbers. The C library makes a real's digits. Padding, and the zeros of a huge precision, are
   added here, so that they cost no memory:

       [blanks] [sign and 0x] [zeros] [digits] [zeros] [exponent] [blanks] */
#include <config.h>

#include "runtime/format/directive.h"

#include "compat.h"

#include <errno.h>
#include <float.h>

/* The format given to snprintf is built here, from a directive that has been checked. */
#pragma GCC diagnostic ignored "-Wformat-nonliteral"

enum {
    MAX_INTEGER_DIGITS = 3 * sizeof(uintmax_t),

    /* At a greater precision than this, every further digit is zero. */
    MAX_REAL_DIGITS = LDBL_MANT_DIG - LDBL_MIN_EXP + 1,

    DEFAULT_HEX_DIGITS = 13,
    C_FORMAT_SIZE = sizeof "%+ #.*Lf",
};

struct numeral {
    const char *text;
    size_t length;
    size_t prefix; /* the length of the sign and 0x */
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
    if (directive->alternate)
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
    const size_t prefix = numeral.prefix;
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

/* Writes backwards from the end, and returns the start. Zero has no digits. */
static char *spell_digits(char *end, uintmax_t value, char conversion)
{
    const char *digits = conversion == 'X' ? "0123456789ABCDEF" : "0123456789abcdef";
    const unsigned bits = conversion == 'o' ? 3 : 4;
    if (is_one_of((unsigned char)conversion, "diu"))
        for (; value > 0; value /= 10)
            *--end = digits[value % 10];
    else
        for (; value > 0; value >>= bits)
            *--end = digits[value % (1U << bits)];
    return end;
}

void number_put_integer(struct sink *sink, const struct directive *directive, uintmax_t value)
{
    const char conversion = directive->conversion;
    const bool is_signed = conversion == 'd' || conversion == 'i';
    const bool negative = is_signed && value > INTMAX_MAX;
    char text[MAX_INTEGER_DIGITS + sizeof "0x"];
    char *const end = text + sizeof text;
    char *const digits = spell_digits(end, negative ? 0 - value : value, conversion);

    const size_t count = (size_t)(end - digits);
    const size_t wanted = directive->precision == NO_PRECISION ? 1 : (size_t)directive->precision;
    const bool marked_octal = directive->alternate && conversion == 'o';
    char *start = digits;
    if (negative || (is_signed && (directive->plus || directive->space))) {
        *--start = (char)(negative ? '-' : directive->plus ? '+' : ' ');
    } else if (directive->alternate && value != 0 && (conversion == 'x' || conversion == 'X')) {
        *--start = conversion;
        *--start = '0';
    }
    put_numeral(sink, directive,
                (struct numeral){.text = start,
                                 .length = (size_t)(end - start),
                                 .prefix = (size_t)(digits - start),
                                 .leading_zeros = wanted > count ? wanted - count : marked_octal,
                                 .exponent = (size_t)(end - start),
                                 .pad_with_zeros =
                                     directive->zero && directive->precision == NO_PRECISION});
}

static size_t prefix_length(const char *text)
{
    const size_t sign = strspn(text, "+- ");
    return text[sign] == '0' && is_one_of((unsigned char)text[sign + 1], "xX") ? sign + 2 : sign;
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
                                     .prefix = prefix_length(text),
                                     .trailing_zeros = has_digits(text) && !drops_zeros ? zeros : 0,
                                     .exponent = strcspn(text, hexadecimal ? "pP" : "eE"),
                                     .pad_with_zeros = directive->zero && has_digits(text)});
    if (text != small)
        compat_pages_release(text, size);
}
