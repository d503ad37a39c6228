/* Each call must reach the hook, and the optimiser must see that the hook ran. Prints those that
   fail. This is also C++. */
#include <crtdbg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

static int watching, calls;

static int count(int operation, void *block, size_t size, int type, long request,
                 const unsigned char *file, int line)
{
    (void)operation, (void)block, (void)size, (void)type, (void)request, (void)file, (void)line;
    calls += watching;
    return 1;
}

#define WATCH(call) (calls = 0, watching = 1, (call), watching = 0, calls || puts(#call))
#define WATCH_PAIR(call) ((void)WATCH(block = (call)), (void)WATCH(free(block)))

int main(void)
{
    void *block = NULL;
    _CrtSetAllocHook(count);
    WATCH_PAIR(malloc(3));
    WATCH_PAIR(calloc(1, 3));
    WATCH_PAIR(realloc(NULL, 3));
    WATCH_PAIR(aligned_alloc(16, 16));
    WATCH_PAIR(posix_memalign(&block, 16, 16) ? NULL : block);
    WATCH_PAIR(strdup("text"));
    WATCH_PAIR(strndup("text", 2));
    WATCH_PAIR(wcsdup(L"text"));
    WATCH_PAIR(getcwd(NULL, 0));
    WATCH_PAIR(realpath(".", NULL));
    return 0;
}
