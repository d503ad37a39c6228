/* Sends a report to the hooks, and then to the destinations that its type's mode names.
   Nothing here allocates, and the caller holds no lock. */
#ifndef DEBUG_REPORT_REPORT_H
#define DEBUG_REPORT_REPORT_H

#include "debug/report/outlet.h"
#include "runtime/bridge/runtime.h"

/* In characters, with the terminator. */
enum { MAX_MESSAGE = 4096 };
_Static_assert(MAX_MESSAGE * sizeof(wchar_t) <= LOAN_SIZE, "a wide message fits in a loan");

struct report {
    int type;
    bool never_stops; /* not even in dialog mode */
    bool is_finding;  /* a leak or a heap error, for the exitcode option */
    /* Writes further lines, for stderr or the log only. May be NULL. */
    void (*describe)(int descriptor, const void *subject);
    const void *subject;
    /* For one of a long series, which describe must then write to as well. Usually NULL. */
    struct outlet *outlet;
};

/* The text is UTF-8. Returns what _CrtDbgReport does, and keeps errno. */
int report_send(const struct report *report, char *text);

/* The same, with one of the library's own formats. */
void report_print(const struct report *report, const char *format, ...);

void report_violation(const struct violation *violation);

/* For a leak or a heap error that no report carries. */
void report_note_finding(void);

/* Ends the process with the exitcode option's status, if it is set and there was a finding. */
void report_exit_if_findings(void);

/* hooks.c: whether any is installed. */
bool hooks_exist(void);

/* hooks.c: true if a hook dealt with the report, and then *result is its answer. */
bool hooks_offer(int type, char *text, int *result);

/* destinations.c: writes to the log, or else stderr, whatever the hooks and modes. Keeps errno. */
void destinations_debugger(const char *text);

/* destinations.c: false if a report file could not be written. */
bool destinations_write(struct outlet *outlet, const struct report *report, const char *text,
                        bool *dialog);

#endif
