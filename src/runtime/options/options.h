/* MSVCCOMPAT_OPTIONS. */
#ifndef RUNTIME_OPTIONS_OPTIONS_H
#define RUNTIME_OPTIONS_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>

enum { MAX_STACK_DEPTH = 64, MAX_LOG_PATH = 4096, NO_EXIT_CODE = -1 };

enum zero_size { ZERO_SIZE_BY_LIBRARY, ZERO_SIZE_ALLOW, ZERO_SIZE_REJECT };

struct options {
    bool leak_check;
    bool continue_on_dialog;
    enum zero_size zero_size;
    int exit_code;
    long break_alloc; /* 0 for none */
    size_t stack_depth;
    char log[MAX_LOG_PATH]; /* empty for none */
};

#define DEFAULT_OPTIONS                                                                            \
    {                                                                                              \
        .exit_code = NO_EXIT_CODE, .stack_depth = 1                                                \
    }

typedef void (*options_complaint)(const char *entry, size_t length, const char *problem);

/* Applies each good entry, and complains of each bad one. Does not allocate. */
void options_parse(struct options *options, const char *text, options_complaint complain);

/* The options of this process. Safe inside malloc. */
const struct options *options_get(void);

#endif
