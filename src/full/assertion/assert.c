/* What a failed assert calls. */
#include <config.h>

#include <msvccompat/assertion.h>
#include <stdio.h>
#include <stdlib.h>

/* The checked print functions write to a stream of either orientation. */
#define FAIL(conversion, expression, file, line)                                                   \
    do {                                                                                           \
        fprintf_s(stderr, "Assertion failed: " conversion ", file " conversion ", line %u\n",      \
                  expression, file, line);                                                         \
        fflush(stderr);                                                                            \
        abort();                                                                                   \
    } while (0)

void _assert(const char *expression, const char *file, unsigned line)
{
    FAIL("%s", expression, file, line);
}

void _wassert(const wchar_t *expression, const wchar_t *file, unsigned line)
{
    FAIL("%ls", expression, file, line);
}
