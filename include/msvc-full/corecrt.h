/* An inner header of Microsoft's, which Visual Studio's editor includes for errno_t. */
#pragma GCC system_header

#include <msvccompat/full.h>
