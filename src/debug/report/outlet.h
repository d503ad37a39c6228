/* Writes reports to descriptors, and not to streams, so it needs no heap and leaves a stream's
   orientation alone. An outlet that gathers makes one system call for many reports; it must be
   flushed before any of the program's code runs. */
#ifndef DEBUG_REPORT_OUTLET_H
#define DEBUG_REPORT_OUTLET_H

#include "debug/report/loan.h"

enum outlet_manner { OUTLET_DIRECT, OUTLET_GATHERING };

/* A local variable. The members are private. */
struct outlet {
    int debugger; /* the log or stderr, once it has been asked for */
    bool owns_debugger;
    struct loan loan;
    size_t lanes_used;
    struct lane {
        int descriptor, twin; /* a twin is another descriptor of the same file */
        size_t length;
        char *bytes;
    } lanes[2];
};

void outlet_open(struct outlet *outlet, enum outlet_manner manner);
void outlet_flush(struct outlet *outlet);
void outlet_close(struct outlet *outlet);

/* The descriptor of the debugger channel: the log option's file, or stderr. It lasts until the next
   flush. */
int outlet_debugger(struct outlet *outlet);

/* False if the text could not be written. A gathering outlet may find that out only later. */
bool outlet_write(struct outlet *outlet, int descriptor, const char *text);

/* Opens the file that an option's pattern names, with %p as the process id, or returns -1. */
int outlet_open_pattern(const char *pattern, int flags);

#endif
