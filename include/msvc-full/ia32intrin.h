/* The part of <x86intrin.h> and <immintrin.h> that has macros named like Microsoft's rotations.
   Those would make _lrotl's width depend on the order of the includes, so they do not get out. */
#pragma GCC system_header

#ifndef __ASSEMBLER__
#include <msvccompat/rotations.h>
#endif

#pragma push_macro("_rotl")
#pragma push_macro("_rotr")
#pragma push_macro("_lrotl")
#pragma push_macro("_lrotr")
#undef _rotl
#undef _rotr
#undef _lrotl
#undef _lrotr

/* The compiler refuses to have it included directly. */
#if __INCLUDE_LEVEL__ > 1
#include_next <ia32intrin.h>
#endif

#pragma pop_macro("_rotl")
#pragma pop_macro("_rotr")
#pragma pop_macro("_lrotl")
#pragma pop_macro("_lrotr")
