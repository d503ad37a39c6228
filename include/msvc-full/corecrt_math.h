/* An inner header of Microsoft's, which Visual Studio's editor includes for sqrt. */
#pragma GCC system_header

#include <math.h>
