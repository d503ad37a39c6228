/* The syntax of numbers in scanf's input. The C library turns a real's digits into its value. */
#include <config.h>

#include "full/formats/scan_number.h"

#include "compat.h"

#include <langinfo.h>
#include <stdckdint.h>

enum { NO_DIGIT = 36, SHORT_NUMBER = 128 };

/* The part of the input that one directive may read. */
struct field {
    struct input *input;
    size_t left;
    /* What has been taken, if that is kept. It moves to pages of its own when it outgrows the
       caller's array, and is NULL if there are none. */
    char *text;
    size_t length, size;
};

static void release_text(const struct field *field)
{
    if (field->text && field->size > SHORT_NUMBER)
        compat_pages_release(field->text, field->size);
}

static void keep(struct field *field, char unit)
{
    if (field->text && field->length + 1 == field->size) {
        char *larger = compat_pages(2 * field->size);
        if (larger)
            memcpy(larger, field->text, field->length);
        release_text(field);
        field->text = larger;
        field->size *= 2;
    }
    if (field->text)
        field->text[field->length++] = unit;
}

/* In lower case, and 0 at the end of the field. */
static uint32_t peek(struct field *field)
{
    const int32_t unit = field->left > 0 ? input_peek(field->input) : INPUT_END;
    if (unit >= 'A' && unit <= 'Z')
        return (uint32_t)unit - 'A' + 'a';
    return unit == INPUT_END ? 0 : (uint32_t)unit;
}

static bool take_if(struct field *field, bool wanted)
{
    if (wanted) {
        keep(field, (char)field->input->next);
        input_advance(field->input);
        field->left--;
    }
    return wanted;
}

static bool take(struct field *field, char unit)
{
    return take_if(field, peek(field) == (unsigned char)unit);
}

static bool take_word(struct field *field, const char *word)
{
    while (*word && take(field, *word))
        word++;
    return !*word;
}

/* True for a minus. */
static bool take_sign(struct field *field)
{
    return !take(field, '+') && take(field, '-');
}

static unsigned next_digit(struct field *field)
{
    const uint32_t unit = peek(field);
    if (unit - '0' < 10)
        return unit - '0';
    return unit - 'a' < 26 ? unit - 'a' + 10 : NO_DIGIT;
}

/* A value that 64 bits cannot hold becomes the nearest that they can, as in _strtoi64. */
static uint64_t signed_value(uint64_t magnitude, bool negative, bool overflowed, bool is_signed)
{
    const uint64_t limit = is_signed ? (uint64_t)INT64_MAX + negative : UINT64_MAX;
    if (overflowed || magnitude > limit)
        return limit;
    return negative ? 0 - magnitude : magnitude;
}

bool scan_integer(struct input *input, const struct scan_directive *directive, void *variable)
{
    struct field field = {.input = input, .left = directive->field};
    const bool negative = take_sign(&field);
    unsigned base = directive->base;
    bool matched = take(&field, '0');
    if (matched && (base == 0 || base == 16) && take(&field, 'x')) {
        base = 16;
        matched = false;
    } else if (base == 0) {
        base = matched ? 8 : 10;
    }

    uint64_t value = 0;
    bool overflowed = false;
    for (unsigned digit; (digit = next_digit(&field)) < base; matched = take_if(&field, true))
        overflowed |= ckd_mul(&value, value, base) || ckd_add(&value, value, digit);
    if (matched && variable)
        directive_store(variable, directive->argument,
                        signed_value(value, negative, overflowed, directive->is_signed));
    return matched;
}

static bool take_digits(struct field *field, unsigned base)
{
    bool found = false;
    while (take_if(field, next_digit(field) < base))
        found = true;
    return found;
}

static bool take_nan(struct field *field)
{
    if (!take_word(field, "an"))
        return false;
    if (!take(field, '('))
        return true;
    while (take_digits(field, NO_DIGIT) || take(field, '_'))
        continue;
    return take(field, ')');
}

static bool take_real(struct field *field)
{
    take_sign(field);
    if (take(field, 'n'))
        return take_nan(field);
    if (take(field, 'i'))
        return take_word(field, "nf") && (!take(field, 'i') || take_word(field, "nity"));

    const bool zero = take(field, '0');
    const unsigned base = zero && take(field, 'x') ? 16 : 10;
    bool has_digits = take_digits(field, base) || (zero && base == 10);
    if (take_word(field, nl_langinfo(RADIXCHAR)))
        has_digits |= take_digits(field, base);
    if (!has_digits || !take(field, base == 16 ? 'p' : 'e'))
        return has_digits;
    take_sign(field);
    return take_digits(field, 10);
}

/* A value that is out of range is no error here. */
static void store_real(void *variable, enum argument type, const char *text)
{
    const int saved_errno = errno;
    if (type == ARGUMENT_LONG_DOUBLE)
        *(long double *)variable = strtold(text, NULL);
    else if (type == ARGUMENT_DOUBLE)
        *(double *)variable = strtod(text, NULL);
    else
        *(float *)variable = strtof(text, NULL);
    errno = saved_errno;
}

bool scan_real(struct input *input, const struct scan_directive *directive, void *variable)
{
    char text[SHORT_NUMBER];
    struct field field = {.input = input,
                          .left = directive->field,
                          .text = variable ? text : NULL,
                          .size = sizeof text};
    const bool matched = take_real(&field) && (field.text || !variable);
    if (matched && variable) {
        field.text[field.length] = '\0';
        store_real(variable, directive->argument, field.text);
    }
    release_text(&field);
    return matched;
}
