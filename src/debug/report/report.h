/* Sends a report to the hooks, and then to the destinations that its type's mode names.
   Nothing here allocates, and the caller holds no lock. */
#ifndef DEBUG_REPORT_REPORT_H
#define DEBUG_REPORT_REPORT_H

#include "runtime/bridge/runtime.h"

/* In characters, with the terminator. */
enum { MAX_MESSAGE = 4096 };

struct report {
    int type;
    bool never_stops; /* not even in dialog mode */
    bool is_finding;  /* a leak or a heap error, for the exitcode option */
    /* Writes further lines, for stderr or the log only. May be NULL. */
    void (*describe)(int descriptor, const void *subject);
    const void *subject;
};

/* The text is UTF-8. Returns what _CrtDbgReport does, and keeps errno. */
int report_send(const struct report *report, char *text);

/* The same, with one of the library's own formats. */
void report_print(const struct report *report, const char *format, ...);

void report_violation(const struct violation *violation);

/* Ends the process with the exitcode option's status, if it is set and there was a finding. */
void report_exit_if_findings(void);

/* hooks.c: true if a hook dealt with the report, and then *result is its answer. */
bool hooks_offer(int type, char *text, int *result);

/* destinations.c: false if a report file could not be written. */
bool destinations_write(const struct report *report, const char *text, bool *dialog);

#endif
