/* A half-ported project: it has stand-ins of its own, defined after the headers. */
#include <crtdbg.h>
#include <errno.h>
#include <malloc.h>
#include <stdio.h>
#include <string.h>
#include <wchar.h>

#if __has_include(<direct.h>) || __has_include(<io.h>) || __has_include(<new.h>)
#error the lean profile has two headers
#endif

typedef int64_t __int64;
typedef long errno_t;
#define __cdecl /* theirs */
#define __forceinline inline
#define __declspec(specifier)
#define _countof(array) (sizeof(array) / sizeof *(array))
#define _MAX_PATH 4096
#define _TRUNCATE 0

static __forceinline errno_t strcpy_s(char *target, const char *source)
{
    return snprintf(target, _MAX_PATH, "%s", source);
}

static int _stricmp(void)
{
    return _TRUNCATE;
}

int main(void)
{
    char text[_MAX_PATH];
    const __int64 length = strcpy_s(text, "lean");
    char *copy = (char *)_strdup_dbg(text, _NORMAL_BLOCK, __FILE__, __LINE__);
    wchar_t *wide = _wcsdup_dbg(L"lean", _NORMAL_BLOCK, __FILE__, __LINE__);
    char *folder = _getcwd_dbg(NULL, 0, _NORMAL_BLOCK, __FILE__, __LINE__);
    const int wrong = length != 4 || _countof(text) != 4096 || strcmp(copy, "lean") != 0 ||
                      wcscmp(wide, L"lean") != 0 || folder[0] != '/' || _stricmp();
    free(copy);
    free(wide);
    free(folder);
    _aligned_free(_aligned_malloc(64, 64));
    return wrong || _CrtDumpMemoryLeaks();
}
