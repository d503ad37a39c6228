/* Reading the environment by a narrow or a wide name. */
#ifndef FULL_STRINGS_VARIABLES_H
#define FULL_STRINGS_VARIABLES_H

#include "runtime/format/text.h"

/* The environment's own text, or NULL. */
const char *variable_value(struct text name);

#endif
