#include <crtdbg.h>
#include <stdlib.h>
#include <string.h>

static char *copy_of(const char *text)
{
    char *copy = malloc(strlen(text) + 1);
    return copy ? memcpy(copy, text, strlen(text) + 1) : NULL;
}

int main(void)
{
    _CrtSetDbgFlag(_CRTDBG_ALLOC_MEM_DF | _CRTDBG_LEAK_CHECK_DF);
    char *first = copy_of("first");
    char *second = copy_of("second");
    const int status = first && second ? EXIT_SUCCESS : EXIT_FAILURE;
    free(first);
    return status;
}
