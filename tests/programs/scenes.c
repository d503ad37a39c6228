/* Does the one thing that its argument names, so that a test can watch from outside. */
#include <stdio.h>
#include <string.h>

#include <crtdbg.h>

#include "bytes.h"

static void assertion(void)
{
    _ASSERTE(!"holds");
}

static void zero_size(void)
{
    _aligned_free(_aligned_malloc(0, 16));
}

static void overrun(void)
{
    unsigned char *block = opaque(_aligned_malloc(40, 64));
    block[40] = 0;
    _aligned_free(block);
}

static void use_after_free(void)
{
    unsigned char *block = opaque(_aligned_malloc(40, 64));
    _aligned_free(block);
    printf("%d\n", block[0]);
}

/* Allocates until nothing is left, and then reports. */
static void exhaustion(void)
{
    _CrtMemState full __attribute__((unused));
    void *last = NULL;
    for (size_t size = 1 << 20; size >= sizeof last; size /= 2)
        for (void **block; (block = _aligned_malloc(size, 1)); last = block)
            *block = last;
    _CrtMemCheckpoint(&full);
    _CrtMemDumpStatistics(&full);
    _RPTW2(_CRT_WARN, L"%s at %.1f\n", L"exhausted", 1.5);
    opaque(last)[_aligned_msize(last, 1, 0)] = 0;
    if (_CrtCheckMemory())
        abort();
}

/* Is correct, whatever owns malloc. */
static void correct(void)
{
    (void)_CrtSetDbgFlag(_CRTDBG_ALLOC_MEM_DF | _CRTDBG_DELAY_FREE_MEM_DF);
    _aligned_free(_aligned_malloc(9, 64));
    (void)_CrtSetDbgFlag(_CRTDBG_ALLOC_MEM_DF);
    char *text = _malloc_dbg(9, _NORMAL_BLOCK, __FILE__, __LINE__);
    strcpy_s(text, 9, "text");
    text = _recalloc(realloc(text, 900), 2, 900);
    _ASSERTE(_CrtIsValidHeapPointer(text) && _msize(text) >= 1800);
    void *aligned = _aligned_recalloc(_aligned_offset_malloc(9, 64, 1), 9, 999, 4096);
    if (strcmp(text, "text") != 0 || !placed(aligned, 4096, 0))
        abort();
    _aligned_free(aligned);
    _free_dbg(text, _NORMAL_BLOCK);
    free(_strdup("a"));
    free(strdup("a"));
    free(reallocarray(realpath(".", NULL), 9, 999));
    if (_CrtDumpMemoryLeaks())
        abort();
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*play)(void);
    } scenes[] = {{"assertion", assertion},   {"zero_size", zero_size},
                  {"overrun", overrun},       {"use_after_free", use_after_free},
                  {"exhaustion", exhaustion}, {"correct", correct}};
    for (size_t i = 0; argc == 2 && i < _countof(scenes); i++)
        if (strcmp(argv[1], scenes[i].name) == 0)
            return scenes[i].play(), 0;
    return 2;
}
