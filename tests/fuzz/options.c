/* libFuzzer target: any text gives options that are in range, and complaints that quote it. */
#include <config.h>

#include "runtime/options/options.h"

#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static char *text;

static void complain(const char *entry, size_t length, const char *problem)
{
    if (entry < text || length == 0 || length > strlen(entry) || !problem[0])
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct options options = DEFAULT_OPTIONS;
    text = strndup((const char *)data, size);
    options_parse(&options, text, complain);
    if (options.stack_depth < 1 || options.stack_depth > MAX_STACK_DEPTH ||
        options.exit_code < NO_EXIT_CODE || options.exit_code > UINT8_MAX ||
        options.break_alloc < 0 || !memchr(options.log, '\0', sizeof options.log) ||
        !memchr(options.sarif, '\0', sizeof options.sarif) ||
        !memchr(options.suppressions, '\0', sizeof options.suppressions) ||
        options.report_signal < 0 || options.report_signal >= NSIG)
        abort();
    free(text);
    return 0;
}
