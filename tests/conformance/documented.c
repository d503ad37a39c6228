/* Where the documented contract of the debug aligned routines is stricter than Windows itself.
   The expected text follows the documentation; it is not a recording. */
#include "probe.h"

int main(void)
{
    probe_start();
    FAILS(_aligned_malloc_dbg(0, 16, "zero.c", 1), NULL);

    unsigned char *plain = opaque(_aligned_malloc_dbg(10, 64, "simd.c", 12));
    unsigned char *nested = opaque(_aligned_offset_malloc_dbg(7, 32, 3, NULL, 0));
    SHOW(all_bytes(plain - 4, 4, 0xFD) && all_bytes(plain, 10, 0xCD) &&
         all_bytes(plain + 10, 4, 0xFD));
    SHOW(all_bytes(nested - 4, 4, 0xFD) && all_bytes(nested, 7, 0xCD) &&
         all_bytes(nested + 7, 4, 0xFD));
    SHOW(_CrtReportBlockType(nested) == _NORMAL_BLOCK);
    memcpy(plain, "0123456789", 10);
    memcpy(nested, "abcdefg", 7);
    SHOW(_CrtDumpMemoryLeaks());

    plain[10] = 0;
    SHOW(_CrtCheckMemory());
    plain[10] = 0xFD;
    _aligned_free_dbg(plain);
    _aligned_free_dbg(nested);
    SHOW(_CrtDumpMemoryLeaks());
    return 0;
}
