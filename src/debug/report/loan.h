/* Lends the buffers of a report, which are too large for a small thread's stack. It takes no lock
   and does not use the heap. A hook may leave by longjmp or an exception, and so a buffer that is
   never returned is taken back later. */
#ifndef DEBUG_REPORT_LOAN_H
#define DEBUG_REPORT_LOAN_H

#include "runtime/format/sink.h"

enum { LOAN_SIZE = 16 * 1024 };

/* A local variable: its address tells whether the borrower is still running. */
struct loan {
    struct loan_slot *slot;
    wchar_t last_resort[16];
};

/* LOAN_SIZE bytes with any contents, or NULL. Either way, the loan is to be returned. */
void *loan_take(struct loan *loan);

/* A lenient sink of this many units, which fit in LOAN_SIZE. With no buffer to be had, it is one
   of a few units. */
struct sink loan_sink(struct loan *loan, size_t units, enum width width);

void loan_return(struct loan *loan);

#endif
