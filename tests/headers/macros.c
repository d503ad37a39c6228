/* Expands the public macros. This is C89 and C++98. */
#include <crtdbg.h>
#include <malloc.h>
#include <stdio.h>

#if defined _MSC_VER || defined _WIN32
#error the headers must not claim to be Windows
#endif

_STATIC_ASSERT(sizeof(__int32) == 4);

int main(void)
{
    void (*release)(void *) = &_aligned_free;
    void *block = _malloca(_HEAP_MAXREQ % 64);
    char text[_MAX_PATH];
    _CrtSetDbgFlag(_CrtSetDbgFlag(_CRTDBG_REPORT_FLAG) | _CRTDBG_LEAK_CHECK_DF);
    _CrtSetReportFile(_CRT_WARN, _CRTDBG_FILE_STDERR);
    block ? _ASSERTE(block != NULL) : _ASSERT(!block);
    _RPTF1(_CRT_WARN, "%d", 1);
    _freea(block);
    release(_aligned_malloc_dbg(1, 1, __FILE__, __LINE__));
    free(_malloc_dbg(1, _CLIENT_BLOCK, NULL, 0));
    return sprintf_s(text, _countof(text), "%p", _alloca(1)) < 0 || !_CrtCheckMemory();
}
