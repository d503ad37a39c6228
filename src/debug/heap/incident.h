/* Sends the report of a heap error. Hooks and report files get the message alone. The debugger
   channel gets the stacks too, and so does the file of the sarif option. */
#ifndef DEBUG_HEAP_INCIDENT_H
#define DEBUG_HEAP_INCIDENT_H

#include "debug/heap/record.h"

struct incident {
    const char *rule; /* for SARIF; NULL for a line that only adds to the last report */
    int type;
    bool bare;                   /* Windows' text does not give the block's file and line */
    const struct origin *origin; /* of the guilty call, or NULL */
    const struct record *block;  /* or NULL */
    enum damage damage;          /* of one kind, or none */
};

/* Takes one of the library's own formats. The caller holds no lock. */
void incident_report(const struct incident *incident, const char *format, ...);

#endif
