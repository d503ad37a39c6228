/* WinPR's 16-bit text beside the debug heap. With OURS_FIRST, the headers change places. */
#ifdef OURS_FIRST
#include <crtdbg.h>
#endif
#include <winpr/crt.h>
#include <winpr/synch.h>

#include <crtdbg.h>
#include <malloc.h>

int main(void)
{
    /* Read as 32-bit text, this would be three characters long. */
    static const WCHAR text[8] __attribute__((aligned(4))) = {'a', ' ', 'b', 0, 'c', 0, 0, 0};
    static const WCHAR blank[4] __attribute__((aligned(4))) = {' ', 0, 0, 0};
    WCHAR *copy = _wcsdup(text), *rest = NULL;
    const size_t length = _wcslen(wcstok_s(copy, blank, &rest));
    printf("a word of %zu, and %s\n", length, _CrtDumpMemoryLeaks() ? "a leak" : "no leak");
    free(copy);
    _aligned_free(_aligned_malloc(64, 64));
    return 0;
}
