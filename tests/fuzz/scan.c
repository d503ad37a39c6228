/* libFuzzer target: the input is a format, a NUL and the text to scan. Each directive gets a place
   of exactly the size that it asks for, so the sanitizer sees any write beyond one. A string and
   a stream of the same bytes must give the same result. */
#include <config.h>

#include "full/formats/scan.h"
#include "full/formats/scan_directive.h"

#include <stdlib.h>

enum { MAX_PLACES = 3, MAX_ARGUMENTS = 2 * MAX_PLACES };

static size_t place_size(const struct scan_directive *directive, unsigned size)
{
    static const size_t sizes[] = {
        [ARGUMENT_NONE] = sizeof(float),    [ARGUMENT_CHAR] = sizeof(char),
        [ARGUMENT_SHORT] = sizeof(short),   [ARGUMENT_INT] = sizeof(int),
        [ARGUMENT_LONG] = sizeof(long),     [ARGUMENT_LONG_LONG] = sizeof(long long),
        [ARGUMENT_SIZE] = sizeof(size_t),   [ARGUMENT_POINTER] = sizeof(void *),
        [ARGUMENT_DOUBLE] = sizeof(double), [ARGUMENT_LONG_DOUBLE] = sizeof(long double)};
    return directive->kind >= SCAN_CHARACTERS ? (size_t)size * directive->text_width
                                              : sizes[directive->argument];
}

/* Every argument is taken to fill one slot of the list. Directives beyond the last place get NULL.
 */
struct places {
    void *blocks[MAX_PLACES];
    void *arguments[MAX_ARGUMENTS];
    int count;
};

static struct places make_places(struct text format, unsigned size)
{
    struct places places = {0};
    void **argument = places.arguments;
    while (places.count < MAX_PLACES && text_unit(format, 0) != 0) {
        const bool starts = text_unit(format, 0) == '%';
        format = text_skip(format, 1);
        if (!starts)
            continue;
        const struct scan_directive directive = scan_directive_parse(&format);
        if (directive.kind < SCAN_COUNT || directive.suppressed)
            continue;
        *argument++ = places.blocks[places.count++] = malloc(place_size(&directive, size));
        if (directive.kind >= SCAN_CHARACTERS)
            *argument++ = (void *)(uintptr_t)size;
    }
    return places;
}

static int scan_into(struct input source, struct text format, ...)
{
    struct scan scan = {.format = format, .sized = true};
    va_start(scan.arguments, format);
    if (source.stream)
        input_use_stream(source.stream, format.width, scan_run, &scan);
    else
        scan_run(&source, &scan);
    va_end(scan.arguments);
    return scan.result;
}

static int try_source(struct input source, struct text format, unsigned size)
{
    struct places places = make_places(format, size);
    void *const *list = places.arguments;
    const int result =
        scan_into(source, format, list[0], list[1], list[2], list[3], list[4], list[5], NULL);
    if (result < EOF || result > places.count)
        abort();
    while (places.count > 0)
        free(places.blocks[--places.count]);
    return result;
}

static void *copy_units(const char *bytes, size_t length, enum width width)
{
    void *units = calloc(length + 1, width);
    for (size_t i = 0; i < length; i++)
        text_store(units, width, i, (unsigned char)bytes[i]);
    return units;
}

static void try_width(const char *data, size_t size, unsigned buffer_size, enum width width)
{
    const size_t format_length = strnlen(data, size);
    const size_t start = format_length + (format_length < size);
    const size_t length = strnlen(data + start, size - start);
    void *format = copy_units(data, format_length, width);
    void *text = copy_units(data + start, length, width);
    const int result = try_source(input_of_text((struct text){text, width}, SIZE_MAX),
                                  (struct text){format, width}, buffer_size);
    FILE *stream = fmemopen((void *)(data + start), length, "r");
    if (try_source((struct input){.stream = stream}, (struct text){format, width}, buffer_size) !=
            result &&
        width == NARROW)
        abort();
    fclose(stream);
    free(text);
    free(format);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size > 0) {
        try_width((const char *)data + 1, size - 1, data[0] % 8U, NARROW);
        try_width((const char *)data + 1, size - 1, data[0] % 8U, WIDE);
    }
    return 0;
}
