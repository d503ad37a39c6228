/* Walks a scanf format, and matches the input against it. */
#include <config.h>

#include "full/formats/scan.h"

#include "full/formats/scan_number.h"

#include <errno.h>
#include <wctype.h>

enum outcome { MATCHED, MISMATCHED, INPUT_ENDED };

/* A byte above ASCII is part of a character. */
static bool is_blank(int32_t unit, enum width width)
{
    if (unit == ' ' || (unit >= '\t' && unit <= '\r'))
        return true;
    return unit > 0x7F && width == WIDE && iswspace((wint_t)unit);
}

static void skip_blanks(struct input *input)
{
    while (is_blank(input_peek(input), input->width))
        input_advance(input);
}

static enum outcome match_unit(struct input *input, uint32_t unit)
{
    if (input_peek(input) == INPUT_END)
        return INPUT_ENDED;
    if ((uint32_t)input->next != unit)
        return MISMATCHED;
    input_advance(input);
    return MATCHED;
}

static bool text_goes_on(struct input *input, const struct scan_directive *directive)
{
    const int32_t unit = input_peek(input);
    if (unit == INPUT_END)
        return false;
    if (directive->kind == SCAN_SET)
        return scan_set_has(directive, (uint32_t)unit);
    return directive->kind == SCAN_CHARACTERS || !is_blank(unit, input->width);
}

/* Moves one unit, or one character if it must be converted. */
static void move_text(struct input *input, struct sink *sink)
{
    wchar_t unit;
    enum width width = input->width;
    if (width == sink->width) {
        text_store(&unit, width, 0, (uint32_t)input->next);
        input_advance(input);
    } else {
        unit = (wchar_t)input_take_character(input);
        width = WIDE;
        if ((int32_t)unit < 0)
            sink->error = EILSEQ;
    }
    if (!sink->error)
        sink_append(sink, (struct text){&unit, width}, 1);
}

/* Text that does not fit leaves the buffer empty. The size is in units. */
static bool scan_text(struct input *input, const struct scan_directive *directive, void *buffer,
                      size_t size)
{
    const bool terminated = directive->kind != SCAN_CHARACTERS;
    struct sink sink = {.buffer = buffer,
                        .capacity = buffer && size > 0 ? size - terminated : 0,
                        .width = buffer ? directive->text_width : input->width};
    size_t count = 0;
    for (; count < directive->field && !sink.error && text_goes_on(input, directive); count++) {
        move_text(input, &sink);
        if (buffer && sink_overflowed(&sink))
            sink.error = ENOMEM;
    }
    if (sink.error) {
        errno = sink.error;
        if (buffer && size > 0)
            text_store(buffer, sink.width, 0, 0);
        return false;
    }
    if (terminated && count > 0)
        sink_finish(&sink);
    return terminated ? count > 0 : count == directive->field;
}

static bool convert(struct input *input, struct scan *scan, const struct scan_directive *directive,
                    void *variable)
{
    if (directive->kind == SCAN_INTEGER)
        return scan_integer(input, directive, variable);
    if (directive->kind == SCAN_REAL)
        return scan_real(input, directive, variable);
    const size_t size = variable && scan->sized ? va_arg(scan->arguments, unsigned) : SIZE_MAX;
    return scan_text(input, directive, variable, size);
}

static enum outcome refuse(struct scan *scan, const wchar_t *rule)
{
    scan->problem = rule;
    return MISMATCHED;
}

static enum outcome match_directive(struct input *input, struct scan *scan, bool *converted)
{
    const struct scan_directive directive = scan_directive_parse(&scan->format);
    if (directive.kind == SCAN_MALFORMED)
        return refuse(scan, L"each % in the format must start a valid directive");
    if (directive.kind == SCAN_NOTHING)
        return MATCHED;
    if (directive.kind == SCAN_PERCENT) {
        skip_blanks(input);
        return match_unit(input, '%');
    }

    void *variable = directive.suppressed ? NULL : va_arg(scan->arguments, void *);
    if (!variable && !directive.suppressed)
        return refuse(scan, L"the place for a field must not be NULL");
    if (directive.kind == SCAN_COUNT) {
        if (variable)
            directive_store(variable, directive.argument, input->consumed);
        return MATCHED;
    }
    if (directive.kind != SCAN_CHARACTERS && directive.kind != SCAN_SET)
        skip_blanks(input);
    if (input_peek(input) == INPUT_END)
        return INPUT_ENDED;
    if (!convert(input, scan, &directive, variable))
        return MISMATCHED;
    scan->result += variable != NULL;
    *converted = true;
    return MATCHED;
}

void scan_run(struct input *input, void *context)
{
    struct scan *scan = context;
    bool converted = false;
    enum outcome outcome = MATCHED;
    for (uint32_t unit; outcome == MATCHED && (unit = text_unit(scan->format, 0)) != 0;) {
        scan->format = text_skip(scan->format, 1);
        if (unit == '%')
            outcome = match_directive(input, scan, &converted);
        else if (is_blank((int32_t)unit, scan->format.width))
            skip_blanks(input);
        else
            outcome = match_unit(input, unit);
    }
    if (outcome == INPUT_ENDED && !converted)
        scan->result = EOF;
}
