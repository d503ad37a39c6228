/* The syntax of MSVCCOMPAT_OPTIONS. It forgives letter case, white space and quotes. */
#include <config.h>

#include "runtime/options/options.h"

#include <limits.h>
#include <signal.h>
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
   and those set in a build tool's settings often keep their quotes. A shell drops the zero bytes of
   UTF-16, but not its mark. */
static struct slice trim(struct slice text)
{
    static const char *const marks[] = {"\xEF\xBB\xBF", "\xFF\xFE", "\xFE\xFF"};
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        const size_t length = strlen(marks[i]);
        if (text.length >= length && memcmp(text.start, marks[i], length) == 0)
            text = (struct slice){text.start + length, text.length - length};
    }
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

static const char *set_flag(bool *flag, struct slice value)
{
    const bool on = is(value, "1") || is(value, "true") || is(value, "yes") || is(value, "on");
    if (!on && !is(value, "0") && !is(value, "false") && !is(value, "no") && !is(value, "off"))
        return "expected 0 or 1";
    *flag = on;
    return NULL;
}

static const char *set_leak_check(struct options *options, struct slice value)
{
    bool on;
    if (is(value, "lost"))
        options->leak_check = LEAK_CHECK_LOST;
    else if (set_flag(&on, value) == NULL)
        options->leak_check = on ? LEAK_CHECK_ALLOCATED : LEAK_CHECK_OFF;
    else
        return "expected 0, 1 or lost";
    return NULL;
}

static const char *set_strict(struct options *options, struct slice value)
{
    return set_flag(&options->strict, value);
}

static const char *set_help(struct options *options, struct slice value)
{
    return set_flag(&options->help, value);
}

/* -1 if there is none of that name. */
static long signal_named(struct slice name)
{
    static const struct {
        const char *name;
        int number;
    } signals[] = {{"usr1", SIGUSR1}, {"usr2", SIGUSR2}, {"hup", SIGHUP},
                   {"int", SIGINT},   {"quit", SIGQUIT}, {"term", SIGTERM},
                   {"alrm", SIGALRM}, {"urg", SIGURG},   {"winch", SIGWINCH}};
    if (name.length > 3 && is((struct slice){name.start, 3}, "sig"))
        name = (struct slice){name.start + 3, name.length - 3};
    for (size_t i = 0; i < sizeof signals / sizeof *signals; i++)
        if (is(name, signals[i].name))
            return signals[i].number;
    return -1;
}

/* A handler that returns from a fault would meet the same fault for ever. */
static bool can_handle(int number)
{
    static const int refused[] = {SIGKILL, SIGSTOP, SIGSEGV, SIGBUS,
                                  SIGILL,  SIGFPE,  SIGTRAP, SIGABRT};
    for (size_t i = 0; i < sizeof refused / sizeof *refused; i++)
        if (number == refused[i])
            return false;
    sigset_t set;
    return sigemptyset(&set) == 0 && sigaddset(&set, number) == 0;
}

static const char *set_report_signal(struct options *options, struct slice value)
{
    long number;
    if (!read_number(value, 0, NSIG - 1, &number))
        number = signal_named(value);
    if (number < 0)
        return "expected a signal, such as USR1, or its number";
    if (number > 0 && !can_handle((int)number))
        return "that signal cannot ask for a report";
    options->report_signal = (int)number;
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

static const char *set_path(char path[MAX_OPTION_PATH], struct slice value)
{
    if (value.length == 0 || value.length >= MAX_OPTION_PATH)
        return "expected a path of 1 to 4095 bytes";
    memcpy(path, value.start, value.length);
    path[value.length] = '\0';
    return NULL;
}

static const char *set_log(struct options *options, struct slice value)
{
    return set_path(options->log, value);
}

static const char *set_sarif(struct options *options, struct slice value)
{
    return set_path(options->sarif, value);
}

static const char *set_suppressions(struct options *options, struct slice value)
{
    return set_path(options->suppressions, value);
}

static const char any_path[] = "PATH";

static const struct {
    const char *name;
    const char *(*set)(struct options *options, struct slice value);
    const char *values, *effect;
} known[] = {
    {"leak_check", set_leak_check, "0|1|lost", "at exit, report blocks still allocated, or lost"},
    {"exitcode", set_exit_code, "N", "the exit status after a leak or a heap error"},
    {"suppressions", set_suppressions, any_path, "a file of leak:PATTERN lines to leave out"},
    {"sarif", set_sarif, any_path, "write findings as SARIF; %p is the process id"},
    {"log", set_log, any_path, "append reports here, not to stderr; takes %p too"},
    {"strict", set_strict, "0|1", "also report the heap errors that Windows lets pass"},
    {"report_signal", set_report_signal, "USR1", "print a summary when this signal arrives"},
    {"break_alloc", set_break_alloc, "N", "raise SIGTRAP in request N"},
    {"stack_depth", set_stack_depth, "N", "the frames that a dump shows for each block"},
    {"on_dialog", set_on_dialog, "abort|continue", "what takes the place of Windows' dialog"},
    {"zero_size", set_zero_size, "allow|reject", "whether _aligned_malloc takes size 0"},
    {"help", set_help, "0|1", "print this list"},
};

void options_list(options_visitor visit)
{
    for (size_t i = 0; i < sizeof known / sizeof *known; i++)
        visit(known[i].name, known[i].values, known[i].effect);
}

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
        if (known[i].values != any_path && memchr(value.start, '=', value.length))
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
        if (end < all.length && !strchr(":\r\n", all.start[end]))
            continue;
        const struct slice entry = trim((struct slice){all.start + start, end - start});
        const char *problem = entry.length > 0 ? apply(options, entry) : NULL;
        if (problem)
            complain(entry.start, entry.length, problem);
        start = end + 1;
    }
}
