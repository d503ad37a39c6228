/* An inner header of Microsoft's, which Visual Studio's editor includes for malloc. */
#pragma GCC system_header

#include <malloc.h>
