/* A program as it would be written for Windows. The debug build also makes two mistakes. */
#define _CRTDBG_MAP_ALLOC
#include <crtdbg.h>
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void __cdecl on_invalid_parameter(const wchar_t *expression, const wchar_t *function,
                                         const wchar_t *file, unsigned int line, uintptr_t reserved)
{
    (void)file, (void)line, (void)reserved;
    if (expression)
        wprintf_s(L"Caught an invalid parameter in %s: %s\n", function, expression);
    else
        printf_s("Caught an invalid parameter; a release build gets no details\n");
}

int main(void)
{
    enum { LANES = 8, AVX_ALIGNMENT = 32 };
    _CrtSetDbgFlag(_CRTDBG_ALLOC_MEM_DF | _CRTDBG_LEAK_CHECK_DF);
    _CrtSetReportMode(_CRT_ASSERT, 0);
    _CrtSetReportMode(_CRT_ERROR, _CRTDBG_MODE_DEBUG);
    _set_invalid_parameter_handler(on_invalid_parameter);

    float *vector = _aligned_malloc(LANES * sizeof *vector, AVX_ALIGNMENT);
    if (!vector)
        return EXIT_FAILURE;
    for (int i = 0; i < LANES; i++)
        vector[i] = (float)i;
    printf_s("A SIMD buffer of %Iu bytes at 0x%p, %Iu past a 32-byte boundary\n",
             _aligned_msize(vector, AVX_ALIGNMENT, 0), (void *)vector,
             (size_t)((uintptr_t)vector % AVX_ALIGNMENT));
    _aligned_free(vector);

    if (!_aligned_malloc(100, 24))
        printf_s("An alignment of 24 gave NULL, and the program goes on\n");

#ifdef _DEBUG
    printf_s("\nA one-byte overrun:\n");
    fflush(stdout);
    char *name = _aligned_malloc(strlen("hello"), 16);
    if (name)
        memcpy(name, "hello", sizeof "hello");
    _aligned_free(name);

    printf_s("\nA leak, reported at exit:\n");
    fflush(stdout);
    if (!_strdup("never freed"))
        return EXIT_FAILURE;
#endif
    return EXIT_SUCCESS;
}
