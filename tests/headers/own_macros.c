/* A project that defines some of the names for itself, as macros, ahead of the headers. */
#define __cdecl /* theirs */
#define __forceinline inline
#define __int64 long
#define __declspec(specifier)
#define _MAX_PATH 4096
#define _countof(array) 1
#define _ASSERT(condition) (void)0
#define _aligned_malloc(size, alignment) aligned_alloc(alignment, size)
#define _aligned_free free
#define _stricmp strcasecmp
#define _strdup strdup
#define sprintf_s snprintf

#include <crtdbg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

int main(void)
{
    _aligned_free(_aligned_malloc(64, 64));
    return _stricmp("a", "A") + sprintf_s(NULL, 0, "a") + _MAX_PATH;
}
