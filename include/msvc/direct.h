/* The part of <direct.h> that allocates: the working directory. */
#pragma GCC system_header

#include "msvccompat/directory.h"
