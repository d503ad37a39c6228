// A program's own operator new wins, in the forms that it did not replace too.
#include <crtdbg.h>
#include <new>

#include "bytes.h"

static int live;

void *operator new(size_t size)
{
    live++;
    return malloc(size);
}

void operator delete(void *block) noexcept
{
    live--;
    free(block);
}

void operator delete(void *block, size_t) noexcept
{
    operator delete(block);
}

int main()
{
    _CrtSetDbgFlag(_CRTDBG_ALLOC_MEM_DF | _CRTDBG_LEAK_CHECK_DF);
    const unsigned char *arrays[] = {opaque(new char[2]), opaque(new (std::nothrow) char[2]),
                                     opaque(new (_CLIENT_BLOCK, __FILE__, __LINE__) char[2])};
    const bool counted = live == 3 && _CrtReportBlockType(arrays[2]) == _CLIENT_BLOCK;
    for (const unsigned char *array : arrays)
        delete[] array;
    return !(counted && live == 0);
}
