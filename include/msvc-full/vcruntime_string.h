/* An inner header of Microsoft's, which Visual Studio's editor includes for memcpy. */
#pragma GCC system_header

#include <string.h>
