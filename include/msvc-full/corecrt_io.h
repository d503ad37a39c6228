/* An inner header of Microsoft's, which Visual Studio's editor includes for _access. */
#pragma GCC system_header

#include <io.h>
