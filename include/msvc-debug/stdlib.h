/* The <stdlib.h> underneath, with allocations that survive optimisation. */
#pragma GCC system_header

#include_next <stdlib.h>

#include "msvccompat/keep_blocks.h"
