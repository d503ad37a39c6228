/* Reads numbers for scanf. As in ISO C, input that only starts like a number, such as "0x" or
   "1e+", is consumed and is no match. */
#ifndef FULL_FORMATS_SCAN_NUMBER_H
#define FULL_FORMATS_SCAN_NUMBER_H

#include "full/formats/input.h"
#include "full/formats/scan_directive.h"

/* Both assign to the variable, unless it is NULL or there is no match. */
bool scan_integer(struct input *input, const struct scan_directive *directive, void *variable);
bool scan_real(struct input *input, const struct scan_directive *directive, void *variable);

#endif
