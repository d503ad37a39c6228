/* Helpers shared by the conformance programs. */
#ifndef PROBE_H
#define PROBE_H

#include <errno.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <crtdbg.h>
#include <malloc.h>

#include "bytes.h"
#include "count_call.h"

static inline const char *errno_name(void)
{
    return errno == 0 ? "0" : errno == EINVAL ? "EINVAL" : errno == ENOMEM ? "ENOMEM" : "other";
}

/* Sends warnings and errors to stdout and silences assertions, whose wording is not fixed. */
static inline void probe_start(void)
{
    setvbuf(stdout, NULL, _IONBF, 0);
    _set_invalid_parameter_handler(count_call);
    _CrtSetReportMode(_CRT_WARN, _CRTDBG_MODE_FILE);
    _CrtSetReportFile(_CRT_WARN, _CRTDBG_FILE_STDOUT);
    _CrtSetReportMode(_CRT_ERROR, _CRTDBG_MODE_FILE);
    _CrtSetReportFile(_CRT_ERROR, _CRTDBG_FILE_STDOUT);
    _CrtSetReportMode(_CRT_ASSERT, 0);
}

#define SHOW(value) printf("%s = %lld\n", #value, (long long)(value))

/* Prints how a call that is expected to fail did so. */
#define FAILS(call, failure)                                                                       \
    do {                                                                                           \
        errno = 0, handler_calls = 0;                                                              \
        const bool failed = (call) == (failure);                                                   \
        const char *code = errno_name();                                                           \
        printf("%s: %s errno=%s handler=%d\n", #call, failed ? "fails" : "SUCCEEDS", code,         \
               handler_calls);                                                                     \
    } while (0)

#endif
