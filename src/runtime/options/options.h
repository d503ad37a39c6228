/* MSVCCOMPAT_OPTIONS. */
#ifndef RUNTIME_OPTIONS_OPTIONS_H
#define RUNTIME_OPTIONS_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>

enum { MAX_STACK_DEPTH = 64, MAX_OPTION_PATH = 4096, NO_EXIT_CODE = -1 };

enum zero_size { ZERO_SIZE_BY_LIBRARY, ZERO_SIZE_ALLOW, ZERO_SIZE_REJECT };

enum leak_check { LEAK_CHECK_OFF, LEAK_CHECK_ALLOCATED, LEAK_CHECK_LOST };

struct options {
    enum leak_check leak_check;
    bool strict;
    bool help;
    bool continue_on_dialog;
    enum zero_size zero_size;
    int exit_code;
    long break_alloc; /* 0 for none */
    size_t stack_depth;
    int report_signal; /* 0 for none */
    /* Each is empty for none. In the first two, %p is the process id and %% a percent sign. */
    char log[MAX_OPTION_PATH];
    char sarif[MAX_OPTION_PATH];
    char suppressions[MAX_OPTION_PATH];
};

#define DEFAULT_OPTIONS                                                                            \
    {                                                                                              \
        .exit_code = NO_EXIT_CODE, .stack_depth = 1                                                \
    }

typedef void (*options_complaint)(const char *entry, size_t length, const char *problem);

/* Applies each good entry, and complains of each bad one. Does not allocate. */
void options_parse(struct options *options, const char *text, options_complaint complain);

/* Visits each option's name, its values and its effect. */
typedef void (*options_visitor)(const char *name, const char *values, const char *effect);
void options_list(options_visitor visit);

/* The options of this process. Safe inside malloc. */
const struct options *options_get(void);

#endif
