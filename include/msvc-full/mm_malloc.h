/* Takes the place of the compiler's header, so that <xmmintrin.h> and <malloc.h> agree on what
   _mm_malloc is. */
#pragma GCC system_header

#include <malloc.h>
