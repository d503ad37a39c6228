/* The names of functions, made readable. */
#ifndef DEBUG_FINDINGS_NAMES_H
#define DEBUG_FINDINGS_NAMES_H

#include <stdbool.h>

enum { FULL_NAME_SIZE = 16 * 1024, SHORT_NAME_SIZE = 104 };

/* Demangles the symbol, or copies it. It needs a large stack, and LOCK_SYMBOLS. */
void name_in_full(const char *symbol, char full[FULL_NAME_SIZE]);

/* Leaves out template arguments, the return type, and parameters that are too long. */
void name_shorten(const char *full, char name[SHORT_NAME_SIZE]);

/* Whether the symbol is one of the C++ standard library's. */
bool name_is_standard(const char *symbol);

#endif
