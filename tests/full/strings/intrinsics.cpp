// The rotations beside the compiler's own, which come first or, with OURS_FIRST, last.
#ifdef OURS_FIRST
#include <stdlib.h>
#endif
#if defined __i386__ || defined __x86_64__
#include <x86intrin.h>
#endif
#ifndef OURS_FIRST
#include <cstdlib>
#endif

int main()
{
    unsigned (*const rotate)(unsigned, int) = ::_rotr;
    return rotate(2, 1) != 1 || ::_rotl(0x80000000U, 1) != 1 || ::_lrotl(0x80000000UL, 1) != 1 ||
           ::_rotl64(1, 32) != 1ULL << 32 || ::_byteswap_ulong(1) != 0x1000000;
}
