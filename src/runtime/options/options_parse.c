/* The syntax of MSVCCOMPAT_OPTIONS. It forgives letter case, white space and quotes. */
#include <config.h>

#include "runtime/options/options.h"

#include <limits.h>
#include <stdckdint.h>
#include <string.h>

struct slice {
    const char *start;
    size_t length;
};

static bool is_space(char byte)
{
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

/* Options kept in a file by a Windows editor arrive with a byte-order mark and a carriage return,
   and those set in a build tool's settings often keep their quotes. */
static struct slice trim(struct slice text)
{
    static const char mark[] = "\xEF\xBB\xBF";
    if (text.length >= strlen(mark) && memcmp(text.start, mark, strlen(mark)) == 0)
        text = (struct slice){text.start + strlen(mark), text.length - strlen(mark)};
    while (text.length > 0 && is_space(text.start[0]))
        text = (struct slice){text.start + 1, text.length - 1};
    while (text.length > 0 && is_space(text.start[text.length - 1]))
        text.length--;
    if (text.length >= 2 && (text.start[0] == '"' || text.start[0] == '\'') &&
        memchr(text.start + 1, text.start[0], text.length - 1) == text.start + text.length - 1)
        text = (struct slice){text.start + 1, text.length - 2};
    return text;
}

/* Ignores case by ASCII's rules, whatever the locale. */
static bool is(struct slice text, const char *word)
{
    if (text.length != strlen(word))
        return false;
    for (size_t i = 0; i < text.length; i++) {
        const char byte = text.start[i];
        if ((byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte) != word[i])
            return false;
    }
    return true;
}

static bool read_number(struct slice text, long lowest, long highest, long *number)
{
    *number = 0;
    for (size_t i = 0; i < text.length; i++)
        if (text.start[i] < '0' || text.start[i] > '9' || ckd_mul(number, *number, 10) ||
            ckd_add(number, *number, text.start[i] - '0'))
            return false;
    return text.length > 0 && lowest <= *number && *number <= highest;
}

/* Each of these returns NULL, or what is wrong with the value. */

static const char *set_leak_check(struct options *options, struct slice value)
{
    const bool on = is(value, "1") || is(value, "true") || is(value, "yes") || is(value, "on");
    if (!on && !is(value, "0") && !is(value, "false") && !is(value, "no") && !is(value, "off"))
        return "expected 0 or 1";
    options->leak_check = on;
    return NULL;
}

static const char *set_exit_code(struct options *options, struct slice value)
{
    long number;
    if (!read_number(value, 0, UCHAR_MAX, &number))
        return "expected a number from 0 to 255";
    options->exit_code = (int)number;
    return NULL;
}

static const char *set_break_alloc(struct options *options, struct slice value)
{
    /* A report prints the number in braces, and people paste it whole. */
    if (value.length > 2 && value.start[0] == '{' && value.start[value.length - 1] == '}')
        value = (struct slice){value.start + 1, value.length - 2};
    long number;
    if (!read_number(value, 1, LONG_MAX, &number))
        return "expected a request number, 1 or more";
    options->break_alloc = number;
    return NULL;
}

static const char *set_stack_depth(struct options *options, struct slice value)
{
    long number;
    if (!read_number(value, 1, MAX_STACK_DEPTH, &number))
        return "expected a number from 1 to 64";
    options->stack_depth = (size_t)number;
    return NULL;
}

static const char *set_on_dialog(struct options *options, struct slice value)
{
    if (!is(value, "abort") && !is(value, "continue"))
        return "expected abort or continue";
    options->continue_on_dialog = is(value, "continue");
    return NULL;
}

static const char *set_zero_size(struct options *options, struct slice value)
{
    if (!is(value, "allow") && !is(value, "reject"))
        return "expected allow or reject";
    options->zero_size = is(value, "allow") ? ZERO_SIZE_ALLOW : ZERO_SIZE_REJECT;
    return NULL;
}

static const char *set_log(struct options *options, struct slice value)
{
    if (value.length == 0 || value.length >= sizeof options->log)
        return "expected a path of 1 to 4095 bytes";
    memcpy(options->log, value.start, value.length);
    options->log[value.length] = '\0';
    return NULL;
}

static const struct {
    const char *name;
    const char *(*set)(struct options *options, struct slice value);
} known[] = {
    {"leak_check", set_leak_check},
    {"exitcode", set_exit_code},
    {"break_alloc", set_break_alloc},
    {"stack_depth", set_stack_depth},
    {"on_dialog", set_on_dialog},
    {"zero_size", set_zero_size},
    {"log", set_log},
};

static const char *apply(struct options *options, struct slice entry)
{
    const char *equals = memchr(entry.start, '=', entry.length);
    if (!equals)
        return "expected name=value";
    const size_t name_length = (size_t)(equals - entry.start);
    const struct slice name = trim((struct slice){entry.start, name_length});
    const struct slice value = trim((struct slice){equals + 1, entry.length - name_length - 1});
    for (size_t i = 0; i < sizeof known / sizeof *known; i++) {
        if (!is(name, known[i].name))
            continue;
        if (known[i].set != set_log && memchr(value.start, '=', value.length))
            return "separate options with a colon";
        return known[i].set(options, value);
    }
    return "no such option";
}

void options_parse(struct options *options, const char *text, options_complaint complain)
{
    const struct slice all = trim((struct slice){text, strlen(text)});
    size_t start = 0;
    for (size_t end = 0; end <= all.length; end++) {
        if (end < all.length && all.start[end] != ':' && all.start[end] != '\n')
            continue;
        const struct slice entry = trim((struct slice){all.start + start, end - start});
        const char *problem = entry.length > 0 ? apply(options, entry) : NULL;
        if (problem)
            complain(entry.start, entry.length, problem);
        start = end + 1;
    }
}
