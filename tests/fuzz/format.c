/* libFuzzer target: every directive that is accepted is given arguments of the types that it asks
   for. A short buffer must then hold the start of what a long one does, and count the same. */
#include <config.h>

#include "runtime/format/directive.h"
#include "runtime/format/format.h"

#include <stdlib.h>

enum { SHORT = 7, LONG = 300 };

static void translate_twice(struct text format, ...)
{
    wchar_t small[SHORT];
    wchar_t large[LONG];
    struct sink sinks[] = {sink_over(small, SHORT, format.width),
                           sink_over(large, LONG, format.width)};
    va_list arguments;
    va_start(arguments, format);
    format_translate(&sinks[0], format, arguments);
    format_translate(&sinks[1], format, arguments);
    va_end(arguments);
    if (sinks[0].length != sinks[1].length || sinks[0].error != sinks[1].error ||
        memcmp(small, large, sink_finish(&sinks[0]) * format.width) != 0)
        abort();
}

#define TRANSLATE(value)                                                                           \
    (stars == 0   ? translate_twice(format, value)                                                 \
     : stars == 1 ? translate_twice(format, (int)bits, value)                                      \
                  : translate_twice(format, (int)bits, (int)(bits >> 32), value))

/* The format is one directive. Longs and sizes are taken to have 64 bits. */
static void try_directive(struct text format, const struct directive *directive, uint64_t bits,
                          const void *string)
{
    const int stars = (directive->field == FROM_ARGUMENT) + (directive->precision == FROM_ARGUMENT);
    double real;
    memcpy(&real, &bits, sizeof real);
    switch (directive->argument) {
    case ARGUMENT_LONG:
    case ARGUMENT_SIZE:
    case ARGUMENT_LONG_LONG:
        TRANSLATE(bits);
        break;
    case ARGUMENT_DOUBLE:
        TRANSLATE(real);
        break;
    case ARGUMENT_LONG_DOUBLE:
        TRANSLATE((long double)real);
        break;
    case ARGUMENT_POINTER:
    case ARGUMENT_STRING:
        TRANSLATE(string);
        break;
    default:
        TRANSLATE((unsigned)bits);
    }
}

static void try_input(const uint8_t *data, size_t size, uint64_t bits, enum width width)
{
    wchar_t *string = memcpy(calloc(size / WIDE + 2, WIDE), data, size);
    void *units = calloc(size + 2, width);
    text_store(units, width, 0, '%');
    for (size_t i = 0; i < size; i++)
        text_store(units, width, i + 1, data[i]);
    const struct text format = {units, width};
    const bool accepted = !format_problem(format);
    struct text rest = text_skip(format, 1);
    struct directive directive;
    if (directive_parse(&rest, &directive) == FAULT_NONE) {
        text_store((void *)rest.units, width, 0, 0);
        try_directive(format, &directive, bits, string);
    } else if (accepted) {
        abort();
    }
    free(units);
    free(string);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    uint64_t bits;
    if (size >= sizeof bits) {
        memcpy(&bits, data, sizeof bits);
        try_input(data + sizeof bits, size - sizeof bits, bits, NARROW);
        try_input(data + sizeof bits, size - sizeof bits, bits, WIDE);
    }
    return 0;
}
